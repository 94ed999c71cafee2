import { CHUNK_BYTES } from "./content.ts";
import type { Place } from "./cursor.ts";
import { contentFrom } from "./file-bytes.ts";
import { FileReader } from "./file-reader.ts";
import { LineDecoder, type Mark } from "./line-decoder.ts";
import type { Chain, LogFile } from "./log-file.ts";
import { quietly, type Scan } from "./options.ts";

const TOP: Mark = { offset: 0, line: 0 };

/** Where in a chain reading starts. */
export interface Start {
  readonly file: number;
  readonly mark: Mark;
}

/** Places from which a file can be read, up to a line. Counting lines is far cheaper than parsing them. */
async function marksOf(file: LogFile, beforeLine: number, scan: Scan): Promise<Mark[]> {
  const marks = [TOP];
  if (file.stream !== undefined) return marks;
  const decoder = new LineDecoder(() => {}, { encoding: scan.encoding });
  try {
    for await (const chunk of contentFrom(file, 0, CHUNK_BYTES, quietly(scan))) {
      const mark = decoder.skip(chunk);
      if (decoder.line >= beforeLine) break;
      if (mark !== undefined) marks.push(mark);
    }
  } catch {
    // Reading the file will report it.
  }
  return marks;
}

/** A start some way before a place, so that the parser has seen the lines that lead up to it. */
export async function startNear({ files }: Chain, { file, line }: Place, scan: Scan): Promise<Start> {
  return { file, mark: (await marksOf(files[file] as LogFile, line, scan)).at(-2) ?? TOP };
}

/** A late start that still has the last `count` matching records of a chain, or those before a place. */
export async function startOfLast(
  { files }: Chain,
  count: number,
  before: Place | undefined,
  scan: Scan,
): Promise<Start> {
  // One more, since the first record after a mark may be the rest of a line that Docker split.
  let missing = count + 1;
  for (let index = before?.file ?? files.length - 1; index >= 0; index--) {
    const file = files[index] as LogFile;
    if (file.stream !== undefined) break;
    let beforeLine = index === before?.file ? before.line : Number.POSITIVE_INFINITY;
    const marks = await marksOf(file, beforeLine, scan);
    for (let at = marks.length, step = 1; at > 0; step *= 2) {
      at = Math.max(0, at - step);
      const mark = marks[at] as Mark;
      const reader = new FileReader(file, quietly(scan), mark);
      reader.beforeLine = beforeLine;
      for await (const found of reader.read(CHUNK_BYTES, false)) missing -= found.length;
      if (missing <= 0) return { file: index, mark };
      beforeLine = mark.line + 1;
    }
  }
  return { file: 0, mark: TOP };
}
