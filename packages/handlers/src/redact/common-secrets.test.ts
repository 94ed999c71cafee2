import { format } from "node:util";
import { isSecretInRequest } from "@spanlog/core";
import * as fc from "fast-check";
import { commonSecrets, createLogger, fluent, redactHandler, routeConsole } from "spanlog";
import { expect, test } from "vitest";
import { memoryLines } from "../../../../test/lines.ts";

const M = "[Redacted]";

function open() {
  const memory = memoryLines();
  return { ...memory, log: createLogger(redactHandler(memory.handler, commonSecrets)) };
}

function masked(text) {
  const { log, messages } = open();
  log.info(text);
  return messages()[0];
}

test.each(
  `password_confirmation passwordConfirm password2 DB_PASSWORD_PROD smtp.pass SMTP_PASS dbPass pwd SECRET_KEY_BASE
   tokenValue stripeApiKey APIKey jwt cardNumber csrftoken dbpassword PassWord password_reset_hash x-amz-security-token
   secretaccesskey session-id cookies cvv ssn x-api_-key proxy-authorization`.split(/\s+/),
)("%s is a secret in attributes, in errors and in requests", (key) => {
  const [redacting, plain] = [open(), memoryLines()];
  redacting.log.info("m", { [key]: "x" });
  plain.log.error(Object.assign(new Error("e"), { [key]: "x" }));
  expect([redacting.lines()[0][key], plain.lines()[0].err[key], isSecretInRequest(key)]).toEqual([
    M,
    M,
    true,
  ]);
});

test.each(
  `passenger bypass compass passed passRate firstPass secretary secretName tokenizer tokenCount max_tokens token_type
   passwordLength passwordChangedAt author authorized cookieConsent key keyboard code signature apiKeyId session`.split(
    /\s+/,
  ),
)("%s stays readable in attributes and in errors", (key) => {
  const { log, lines } = open();
  log.error(Object.assign(new Error("e"), { [key]: "x" }), { [key]: "x" });
  expect(lines()[0]).toMatchObject({ [key]: "x", err: { [key]: "x" } });
});

test.each([
  [
    "https://b.test/a?X-Amz-Credential=c&X-Amz-Expires=60&X-Amz-Signature=f0",
    `https://b.test/a?X-Amz-Credential=${M}&X-Amz-Expires=60&X-Amz-Signature=${M}`,
  ],
  ["https://b.test/a?sv=1&sig=a%2Fb ok", `https://b.test/a?sv=1&sig=${M} ok`],
  ["user%5Bpass%5D=x&n=1", `user%5Bpass%5D=${M}&n=1`],
  ['{"pass":"a\\"b\\\\","n":1}', `{"pass":"${M}","n":1}`],
  ['{"n":1,"password":"cut sho', `{"n":1,"password":"${M}`],
  ["exit code=1 key=a max_tokens=5", "exit code=1 key=a max_tokens=5"],
])("the text %s", (text, expected) => {
  expect(masked(text)).toBe(expected);
});

test("objects that a format prints are masked, from the console and from msgf", () => {
  const { log, messages } = open();
  const given = { user: "ann", password: "hunter2" };
  const undo = routeConsole(log);
  try {
    for (const placeholder of ["%o", "%O", "%j", "%s"]) console.log(placeholder, given);
    console.log("%o", new Map(Object.entries(given)));
  } finally {
    undo();
  }
  fluent(log).info().msgf("%o", given);
  expect(messages()).toEqual(Array(6).fill(expect.stringMatching(/ann.*\[Redacted\]/)));
  expect(messages().join()).not.toContain("hunter2");
});

test("whatever a printed secret holds, it is masked and its neighbour is not", async () => {
  const noise = fc.string({ unit: fc.constantFrom(..."\"'`\\{}[], :\n"), maxLength: 60 });
  const text = fc.tuple(noise, noise).map((parts) => `HUSH${parts.join("HUSH")}HUSH`);
  const secret = fc.oneof(text, fc.array(text), fc.record({ a: text }));
  const print = fc.constantFrom(
    JSON.stringify,
    (value) => JSON.stringify({ body: JSON.stringify(value) }),
    (value) => format("%o", value),
  );
  await fc.assert(
    fc.property(secret, print, (password, printed) => {
      const result = masked(printed({ password, user: "ann" }));
      expect(result).not.toContain("HUSH");
      expect(result).toContain("ann");
    }),
    { numRuns: 500 },
  );
});
