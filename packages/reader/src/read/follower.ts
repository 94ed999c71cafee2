import { dirname } from "node:path";
import { FileReader } from "./file-reader.ts";
import type { Chain } from "./log-file.ts";
import { continues, type LogFile } from "./log-file.ts";
import { type Lane, LOWEST_RANK, type Part } from "./merge.ts";
import type { Scan } from "./options.ts";

/** For how many looks a file that has vanished may still turn up under another name. */
const LOOKS_REMEMBERED = 50;

interface Tracked {
  file: LogFile;
  /** None for a file that is passed over. */
  reader: FileReader | undefined;
  mayGrow: boolean;
  missedLooks: number;
}

/** Only the last file of a process can end in a line that is still being written. */
export function canGrow({ files }: Chain, file: LogFile): boolean {
  return file === files.at(-1) && !file.compressed && file.stream === undefined;
}

/** Remembers how far each file was read, and knows it again after it was renamed, copied or compressed. */
export class Follower {
  readonly #scan: Scan;
  readonly #tracked = new Map<LogFile, Tracked>();
  readonly #lanes = new Map<string, Lane>();

  /** The files given are passed over, except those that are then named to `track`. */
  constructor(files: readonly LogFile[], scan: Scan) {
    this.#scan = scan;
    for (const file of files)
      this.#tracked.set(file, { file, reader: undefined, mayGrow: false, missedLooks: 0 });
  }

  track({ reader, mayGrow }: Part): void {
    this.#tracked.set(reader.file, { file: reader.file, reader, mayGrow, missedLooks: 0 });
  }

  /** Has later records of a chain go on from the rank that this lane reaches. */
  continueLane({ key }: Chain, lane: Lane): void {
    this.#lanes.set(key, lane);
  }

  /** Lanes of what has been written since the last look. */
  lanesOf(chains: readonly Chain[]): Lane[] {
    const changed = this.#recognise(chains.flatMap((chain) => chain.files));
    const keys = new Set(chains.map((chain) => chain.key));
    for (const key of this.#lanes.keys()) if (!keys.has(key)) this.#lanes.delete(key);
    return chains.flatMap((chain) => {
      const parts = chain.files.flatMap((file) => {
        const tracked = this.#tracked.get(file);
        if (tracked?.reader === undefined) return [];
        const mayGrow = canGrow(chain, file);
        if (!changed.has(file) && mayGrow === tracked.mayGrow) return [];
        tracked.mayGrow = mayGrow;
        return [{ reader: tracked.reader, mayGrow }];
      });
      if (parts.length === 0) return [];
      const lane = { rank: this.#lanes.get(chain.key)?.rank ?? LOWEST_RANK, parts };
      this.continueLane(chain, lane);
      return [lane];
    });
  }

  /** Pairs the files that are new or changed with what they were, and gives them. */
  #recognise(files: readonly LogFile[]): Set<LogFile> {
    // A file that was empty can be identified only by its inode, which another file may have by now.
    for (const file of this.#tracked.keys()) if (file.head.length === 0) this.#tracked.delete(file);
    const present = new Set(files);
    const changed = new Set(files.filter((file) => !this.#tracked.has(file)));
    const unpaired = new Set(changed);
    const lost = new Set([...this.#tracked.values()].filter(({ file }) => !present.has(file)));
    const likenesses: ((earlier: LogFile, now: LogFile) => boolean)[] = [
      (earlier, now) => earlier.inode === now.inode,
      (earlier, now) => earlier.stem === now.stem && (now.kind === "numbered" || now.compressed),
      (earlier, now) => earlier.family === now.family && now.kind !== "live",
      // log4j gives the compressed file a name of the user's choice.
      (earlier, now) => now.compressed && dirname(earlier.stem) === dirname(now.stem),
    ];
    for (const isLike of likenesses) {
      for (const tracked of lost) {
        const file = [...unpaired].find((now) => isLike(tracked.file, now) && continues(tracked.file, now));
        if (file === undefined) continue;
        lost.delete(tracked);
        unpaired.delete(file);
        this.#tracked.delete(tracked.file);
        this.#tracked.set(file, Object.assign(tracked, { file, missedLooks: 0 }));
        if (tracked.reader !== undefined) tracked.reader.file = file;
      }
    }
    for (const tracked of lost)
      if (++tracked.missedLooks > LOOKS_REMEMBERED) this.#tracked.delete(tracked.file);
    for (const file of unpaired) {
      // An empty file cannot be recognised later, and has nothing to read.
      if (file.head.length === 0 || isCopyInTheMaking(file, files)) continue;
      this.track({ reader: new FileReader(file, this.#scan), mayGrow: true });
    }
    return changed;
  }
}

/** logrotate's `copytruncate` copies first. The copy takes the live file's place once that is truncated. */
function isCopyInTheMaking(copy: LogFile, files: readonly LogFile[]): boolean {
  return (
    copy.kind === "rotated" &&
    files.some(
      (file) =>
        file.kind === "live" &&
        file.family === copy.family &&
        file.size >= copy.size &&
        continues(copy, file),
    )
  );
}
