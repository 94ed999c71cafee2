import { ByteBuffer } from "@spanlog/core";
import type { ParsedRecord } from "@spanlog/reader";
import type { Format } from "./formats/lines.ts";
import { print } from "./terminal/streams.ts";

export const WRITE_BYTES = 64 * 1024;

/** Prints what a buffer holds, and empties it. */
export async function printBuffer(out: ByteBuffer): Promise<void> {
  if (out.length > 0) await print(out.bytes.subarray(0, out.length));
  out.clear();
}

/** Prints each batch as it comes, after the header if there is one, and gives the number of records. */
export async function printRecords(
  batches: AsyncIterable<readonly ParsedRecord[]>,
  format: Format,
  header = "",
): Promise<number> {
  const out = new ByteBuffer(WRITE_BYTES * 2);
  let count = 0;
  out.utf8(header);
  for await (const batch of batches) {
    count += batch.length;
    for (const record of batch) {
      format(out, record);
      if (out.length >= WRITE_BYTES) await printBuffer(out);
    }
    await printBuffer(out);
  }
  await printBuffer(out);
  return count;
}
