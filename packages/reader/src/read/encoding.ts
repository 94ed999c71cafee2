/** How many bytes it takes to tell an encoding. */
export const SNIFF_BYTES = 4;

const PACKED: readonly (readonly [magic: string, kind: string])[] = [
  ["504b0304", "a zip archive"],
  ["28b52ffd", "compressed with zstd"],
  ["fd377a58", "compressed with xz"],
  ["425a6839", "compressed with bzip2"],
  ["fffe0000", "UTF-32 text"],
  ["0000feff", "UTF-32 text"],
];

export function isGzip(start: Uint8Array): boolean {
  return start[0] === 0x1f && start[1] === 0x8b;
}

/** Tells UTF-16 by its byte-order mark, or by the zero half of each of its first two characters. */
export function utf16Of([a, b, c, d]: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return "utf-16le";
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return "utf-16be";
  return undefined;
}

/** Why content that starts so is not text that can be read, if it is not. */
export function whyNotText(start: Buffer): string | undefined {
  const magic = start.toString("hex", 0, SNIFF_BYTES);
  const kind = PACKED.find(([known]) => known === magic)?.[1];
  if (kind !== undefined) return `the content is ${kind}; only UTF-8, UTF-16 and gzip can be read`;
  if (utf16Of(start) !== undefined) return undefined;
  const sample = start.subarray(0, 1024);
  const controls = sample.filter(
    (byte) => byte > 0 && byte < 0x20 && byte !== 0x1b && (byte < 7 || byte > 13),
  );
  return controls.length > 1 + sample.length / 32 ? "the content is binary, not text" : undefined;
}
