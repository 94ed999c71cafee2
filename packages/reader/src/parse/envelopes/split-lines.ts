import type { Unreadable } from "../parsed.ts";
import type { Opened } from "./envelope.ts";

const MAX_LINE_LENGTH = 16 * 1024 * 1024;
const MAX_STREAMS = 4;

/** Joins the parts into which a container runtime splits a long line. */
export class SplitLines {
  /** The parts of different streams can alternate. The text is undefined once it is too long to keep. */
  readonly #open = new Map<string, { text: string | undefined; readonly first: Opened }>();

  /** The whole line in the envelope of its first part, or undefined while more parts are awaited. */
  add(opened: Opened): Opened | Unreadable | undefined {
    const { part, content } = opened;
    if (part === undefined || typeof content !== "string") return opened;
    const earlier = this.#open.get(part.stream);
    if (earlier === undefined && (part.isLast || this.#open.size >= MAX_STREAMS)) return opened;
    const line = earlier ?? { text: "", first: opened };
    const isTooLong = line.text === undefined || line.text.length + content.length > MAX_LINE_LENGTH;
    line.text = isTooLong ? undefined : line.text + content;
    this.#open.set(part.stream, line);
    if (!part.isLast) return undefined;
    this.#open.delete(part.stream);
    if (line.text !== undefined) return { layers: line.first.layers, content: line.text };
    return { reason: "the parts of a split line make over 16 MiB; skipped", isOtherText: false };
  }

  end(): Unreadable | undefined {
    const count = this.#open.size;
    this.#open.clear();
    return count === 0
      ? undefined
      : { reason: "a line that the container runtime split lacks its last part", isOtherText: false };
  }
}
