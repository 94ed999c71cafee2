import { gzipSync } from "node:zlib";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { linesOf } from "./lines-of.ts";

async function split(bytes, size = 65_536) {
  async function* chunks() {
    for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
  }
  const result = { lines: [], problems: [] };
  for await (const lines of linesOf(chunks(), ({ line, reason }) =>
    result.problems.push(`${line}: ${reason}`),
  )) {
    result.lines.push(...lines);
  }
  return result;
}

const encoders = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\ufeff${text}`),
  (text) => Buffer.from(text, "utf16le"),
  (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  (text) => Buffer.from(text, "utf16le").swap16(),
  (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  (text) => Buffer.concat([Buffer.alloc(100), Buffer.from(text)]),
  (text) => gzipSync(text),
  (text) => Buffer.concat([gzipSync(text.slice(0, 2)), gzipSync(text.slice(2))]),
];

test("every encoding, line ending and chunk size gives the same lines", async () => {
  const line = fc.string({ unit: fc.constantFrom("a", " ", "é", "日", "😀", "\u0a0a", "\u2028") });
  const ending = fc.constantFrom("\n", "\r\n", "\r");
  const size = fc.integer({ min: 1, max: 40 });
  await fc.assert(
    fc.asyncProperty(
      fc.array(line),
      ending,
      fc.constantFrom(...encoders),
      size,
      async (rest, end, encode, size) => {
        const lines = ["first", ...rest];
        expect(await split(encode(lines.join(end) + end), size)).toEqual({ lines, problems: [] });
      },
    ),
    { numRuns: 300 },
  );
});

test("a line over 16 MiB is skipped with a notice, and one of 16 MiB is kept", async () => {
  const most = "x".repeat(16 * 1024 * 1024);
  const { lines, problems } = await split(Buffer.from(`a\n${most}x\n${most}\nb`));
  expect(lines.map((line) => line.length)).toEqual([1, 0, most.length, 1]);
  expect(problems).toEqual(["2: the line is over 16 MiB; skipped"]);
});

test.each([
  [Buffer.from("plain\ncaf\xe9\nna\xefve\n", "latin1"), /^2: .*not UTF-8.*code page/],
  [Buffer.from(Array.from({ length: 2000 }, (_, at) => (at * 37 + 5) % 256)), /^1: .*binary/],
  [Buffer.from("28b52ffd0458", "hex"), /^1: .*zstd/],
])("content that is not UTF-8 gets one message that names the cause (%#)", async (bytes, cause) => {
  expect((await split(bytes)).problems).toEqual([expect.stringMatching(cause)]);
});

test("bytes that are not UTF-8 are reported at their own line, past a real U+FFFD in an earlier chunk", async () => {
  const bytes = Buffer.concat([Buffer.from("first\n\ufffd\nb"), Buffer.from([0xe9]), Buffer.from("cd\n")]);
  expect((await split(bytes, 13)).problems).toEqual([expect.stringMatching(/^3: the text is not UTF-8/)]);
});
