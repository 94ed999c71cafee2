import { createLogger, debugOnErrorHandler, redactHandler } from "spanlog";
import { asNest } from "spanlog/adapters";
import { bindSpan, withSpan } from "spanlog/otel";
import { expect, test } from "vitest";
import { memoryLines } from "../../../../test/lines.ts";

const entry = { message: "private", to: 7 };

test.each([
  ["a lone object", (log) => log.info(entry)],
  ["an entry with its level", (log) => log.log({ level: "warn", ...entry })],
  ["Nest's object", (log) => asNest(log).log(entry)],
  ["a bound logger's", (log) => withSpan("s", (span) => bindSpan(log, span).info(entry))],
  ["a held line's", (log) => log.debug(entry)],
])("a rule for a key hides the message that was taken from that key: %s", (_, call) => {
  const { handler, messages, text } = memoryLines();
  const log = createLogger(debugOnErrorHandler(redactHandler(handler, ["message"])));
  call(log);
  log.error({ msg: "shown" });
  log.info("plain", entry);
  expect(messages()).toEqual(["[Redacted]", "shown", "plain"]);
  expect(text()).not.toContain("private");
});

test("so does a rule for its path, or for its group", () => {
  const { handler, messages } = memoryLines();
  const log = createLogger(redactHandler(handler, ["chat.message", "vault"]));
  for (const group of ["chat", "vault", "other"]) log.withGroup(group).info(entry);
  expect(messages()).toEqual(["[Redacted]", "[Redacted]", "private"]);
});
