import { execFile, execFileSync, spawnSync } from "node:child_process";
import { format, promisify } from "node:util";
import * as fc from "fast-check";
import { commonSecrets, createLogger, redactHandler } from "spanlog";
import { expect, test } from "vitest";
import { memoryLines } from "../../../../test/lines.ts";

const M = "[Redacted]";

function redacted(given) {
  const { handler, lines } = memoryLines();
  createLogger(redactHandler(handler, commonSecrets)).info("m", { given });
  return lines()[0].given;
}

const SHAPES = [
  (secret) => ["--token", secret],
  (secret) => ["login", "--token", secret],
  (secret) => [`--token=${secret}`],
  (secret) => ["-password", secret],
  (secret) => ["--db.api-key", secret],
  (secret) => ["-H", `X-Api-Key: ${secret}`],
  (secret) => ["--header", `Authorization: Basic ${secret}`],
];

test.each([...SHAPES, (secret) => [`API_TOKEN=${secret}`]].map((shape) => [shape("HUSH")]))(
  "the errors of a command with %j hold no secret",
  async (given) => {
    const args = [...given, "--region", "north"];
    const errors = [
      await promisify(execFile)("false", args).catch((error) => error),
      await promisify(execFile)("./no-such-tool", args).catch((error) => error),
      await (async () => execFileSync("false", args))().catch((error) => error),
      spawnSync("./no-such-tool", args).error,
    ];
    for (const err of errors) {
      const { handler, text } = memoryLines();
      const log = createLogger(redactHandler(handler, commonSecrets));
      log.error(err);
      log.error(`failed: ${err.message}`, { err, args });
      expect(format(err)).toContain("HUSH");
      expect(text()).not.toContain("HUSH");
      expect(text()).toContain("north");
    }
  },
);

test("an argument is masked whole, however the command is printed", async () => {
  const secret = fc
    .string({ unit: fc.constantFrom(..."a-_&;=/+$!é,:<\\") })
    .map((middle) => `HUSH${middle}HUSH`);
  const print = fc.constantFrom(
    (args) => args,
    (args) => args.join(" "),
    (args) => args.map((each) => `'${each}'`).join(" "),
    (args) => JSON.stringify({ cmd: args.join(" ") }),
    (args) => JSON.stringify(args),
    (args) => format("%O", args),
  );
  await fc.assert(
    fc.property(secret, fc.constantFrom(...SHAPES), print, (hidden, shape, printed) => {
      const command = String(redacted(printed(["tool", ...shape(hidden), "north"])));
      expect(command).not.toContain("HUSH");
      expect(command).toContain("north");
    }),
    { numRuns: 500 },
  );
});

test.each([
  [
    ["Authorization", "x", "Accept", "y"],
    ["Authorization", M, "Accept", "y"],
  ],
  [[["password", "x"]], [["password", M]]],
  [
    ["a", "--otp", 123456],
    ["a", "--otp", M],
  ],
  [
    [
      { name: "DB_PASSWORD", value: "x" },
      { name: "PORT", value: "1" },
    ],
    [
      { name: "DB_PASSWORD", value: M },
      { name: "PORT", value: "1" },
    ],
  ],
  [
    { key: "apiKey", value: "x" },
    { key: "apiKey", value: M },
  ],
])("%j is masked", (given, expected) => {
  expect(redacted(given)).toEqual(expected);
});

test.each([
  "--max-tokens 5 --token-file a --password-stdin b --no-password c -p d",
  "the option --token is required, as --token <value>",
  "unknown option '--token', expected one of these",
  "tool --password --verbose",
  "a refresh-token expired",
  [["tool", "--token", "--verbose", "--secret-name", "db"]],
])("%j stays readable", (given) => {
  expect(redacted(given)).toEqual(given);
});
