import { messageOf } from "@spanlog/core";
import { contentOf } from "./content.ts";
import { LineDecoder } from "./line-decoder.ts";
import { type ReadProblem, reportProblem } from "./options.ts";

/** The decoded lines of a stream, in batches as they arrive. A line over 16 MiB is reported and comes empty. */
export async function* linesOf(
  stream: AsyncIterable<Uint8Array>,
  onProblem: (problem: ReadProblem) => void = reportProblem,
  encoding?: string,
): AsyncGenerator<string[]> {
  const tell = (line: number, reason: string): void =>
    onProblem({ file: "-", line, reason, isOtherText: false });
  const decoder = new LineDecoder(tell, { encoding });
  try {
    for await (const chunk of contentOf(stream)) yield decoder.push(chunk);
  } catch (error) {
    tell(decoder.line + 1, messageOf(error));
  }
  yield decoder.end();
}
