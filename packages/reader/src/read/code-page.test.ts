import { appendFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import * as fc from "fast-check";
import { readLogs } from "spanlog/file";
import { expect, test } from "vitest";
import { spanlog } from "../../../../test/command/run.ts";
import { tempFolder } from "../../../../test/folders.ts";
import { linesOf } from "./lines-of.ts";

const bytes = (text) => Buffer.from(text, "latin1");
const line = (msg) => `{"time":"2026-05-06T07:00:00Z","level":"INFO","msg":"${msg}"}\n`;

/** An encoding's name, a text in it, and that text. The second byte of 表 and of 功 is that of a backslash. */
const SAMPLES = [
  ["windows-1252", "\x93caf\xe9\x94 \x805", "“café” €5"],
  ["Latin-1", "na\xefve", "naïve"],
  ["iso-8859-2", "\xa3\xf3d\xbc", "Łódź"],
  ["cp1251", "\xec\xe8\xf0", "мир"],
  ["shift_jis", "\x95\x5c\x8e\xa6\xb1", "表示ｱ"],
  ["cp932", "\x93\xfa\x96\x7b", "日本"],
  ["euc-jp", "\xc6\xfc\xcb\xdc", "日本"],
  ["iso-2022-jp", "\x1b$BF|K\\\x1b(B", "日本"],
  ["gb18030", "\xd6\xd0\x94\x39\xfc\x36", "中😀"],
  ["big5", "\xa5\x5c", "功"],
  ["euc-kr", "\xc7\xd1", "한"],
];

async function split(content, encoding, size = 65_536) {
  async function* chunks() {
    for (let at = 0; at < content.length; at += size) yield content.subarray(at, at + size);
  }
  const problems = [];
  const tell = ({ line, reason }) => problems.push(`${line}: ${reason}`);
  return { lines: (await Array.fromAsync(linesOf(chunks(), tell, encoding))).flat(), problems };
}

function fileOf(content, name = "app.log") {
  const path = join(tempFolder(), name);
  writeFileSync(path, content);
  return path;
}

test.each(SAMPLES)("%s is read in chunks of any size, and from gzip", async (encoding, stored, text) => {
  const content = bytes(`${stored}\r\n${`${stored} `.repeat(9)}\n${stored}`);
  const lines = [text, `${text} `.repeat(9), text];
  for (let size = 1; size <= content.length; size++)
    expect(await split(content, encoding, size)).toEqual({ lines, problems: [] });
  expect((await split(gzipSync(content), encoding)).lines).toEqual(lines);
});

test("damaged bytes never swallow the end of a line", async () => {
  const damaged = fc.uint8Array({ min: 0x30, maxLength: 40, size: "medium" });
  const encodings = fc.constantFrom(...SAMPLES.map(([name]) => name));
  await fc.assert(
    fc.asyncProperty(
      fc.array(damaged),
      encodings,
      fc.integer({ min: 1, max: 9 }),
      async (parts, name, size) => {
        const content = Buffer.concat([bytes("first\n"), ...parts.flatMap((part) => [part, bytes("\n")])]);
        expect((await split(content, name, size)).lines).toHaveLength(parts.length + 1);
      },
    ),
    { numRuns: 500, examples: [[[Uint8Array.of(0x81, 0x30)], "gb18030", 1]] },
  );
});

test.each([
  ["a code page", bytes(line("\x95\x5c").repeat(5000))],
  ["UTF-8 with a byte-order mark", Buffer.from(`\ufeff${line("表").repeat(5000)}`)],
  ["UTF-16", Buffer.from(`\ufeff${line("表").repeat(5000)}`, "utf16le")],
])("the end of a large file in %s is read as its start is", async (_, content) => {
  const problems = [];
  const options = { encoding: "shift_jis", limit: 1, onProblem: (problem) => problems.push(problem) };
  const path = fileOf(content);
  const [first] = await Array.fromAsync(readLogs(path, options));
  const [last] = await Array.fromAsync(readLogs(path, { ...options, from: "newest" }));
  const [before] = await Array.fromAsync(readLogs(path, { ...options, before: last.cursor }));
  expect([first, before, last]).toMatchObject([1, 4999, 5000].map((line) => ({ line, message: "表" })));
  expect(problems).toEqual([]);
});

test("following waits for the second byte of a character", async () => {
  const [start, rest] = line("\x95|\x5c").split("|");
  const path = fileOf(bytes(line("first") + start));
  const messages = [];
  for await (const { message } of readLogs(path, { encoding: "shift_jis", follow: true })) {
    if (messages.push(message) === 2) break;
    appendFileSync(path, bytes(rest));
  }
  expect(messages).toEqual(["first", "表"]);
});

test.each([
  [undefined, bytes("plain\ncaf\xe9\ncaf\xe9\n"), /^2: .*not UTF-8.*--encoding/],
  ["shift_jis", bytes("plain\ncaf\xe9\ncaf\xe9\n"), /^2: .*not shift_jis/],
  ["windows-1252", Buffer.from("plain\ncafé\ncafé\n"), /^2: .*seems to be UTF-8/],
])("text that is not in the encoding %s gets one notice", async (encoding, content, notice) => {
  expect((await split(content, encoding)).problems).toEqual([expect.stringMatching(notice)]);
});

test.each(["search", "tail", "stats", "export", "pretty"])("%s takes --encoding", async (command) => {
  const input = bytes(line("\x805 caf\xe9"));
  const args = [command, "--encoding", "windows-1252", "--text", "CAFÉ"];
  expect(await spanlog(command === "pretty" ? args : [...args, fileOf(input)], { input })).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("€5 café"),
    stderr: "",
  });
});

test.each(["search", "tail", "stats", "export", "pretty", "view"])(
  "%s refuses an unknown encoding, though there is nothing to decode",
  async (command) => {
    const paths = command === "pretty" ? [] : [fileOf("")];
    expect(await spanlog([command, ...paths, "--encoding", "ansi"])).toMatchObject({
      code: 2,
      stdout: "",
      stderr: expect.stringContaining('the encoding "ansi" is not known'),
    });
  },
);
