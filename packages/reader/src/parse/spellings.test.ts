import { Readable } from "node:stream";
import { Level } from "spanlog";
import { readLogs } from "spanlog/file";
import { expect, test } from "vitest";

const ISO = "2026-03-04T09:30:00.000Z";
const TRACE = "5759e988bd862e3fe1be46a994272793";

async function read(line, query) {
  const notices = [];
  const input = Readable.from([Buffer.from(`${typeof line === "string" ? line : JSON.stringify(line)}\n`)]);
  const options = { query, zone: "UTC", onProblem: ({ reason }) => notices.push(reason) };
  return { records: await Array.fromAsync(readLogs(input, options)), notices };
}

const lineWith = (fields) => ({ time: ISO, level: "INFO", msg: "m", ...fields });

test.each([
  [{ trace_id: "1A2B3c4d5e6f7081" }, "00000000000000001a2b3c4d5e6f7081", "1a2b3c4d"],
  [{ trace_id: `0x${TRACE}` }, TRACE, "5759e988"],
  [{ traceId: "5759e988-bd86-2e3f-e1be-46a994272793" }, TRACE, "5759e988bd"],
  [{ trace_id: "Root=1-5759e988-bd862e3fe1be46a994272793" }, TRACE, "5759e988bd"],
  [{ traceparent: `00-${TRACE}-53995c3f42cd8ad8-01` }, TRACE, "5759e988"],
])("%j is a trace id, and is found by its start or as a whole", async (fields, traceId, start) => {
  for (const query of [
    { traceId: start },
    { traceId },
    { text: traceId },
    { where: [`trace_id=${traceId}`] },
  ])
    expect((await read(lineWith(fields), query)).records).toMatchObject([{ span: { traceId } }]);
  expect((await read(lineWith(fields), { traceId: "ffff" })).records).toEqual([]);
});

test.each(["order-17", `0x${"0".repeat(32)}`, "1a2b3c4d5e6f708"])("%s stays an attribute", async (id) => {
  const { records } = await read(lineWith({ trace_id: id }));
  expect(records).toMatchObject([{ span: undefined, attrs: { trace_id: id } }]);
});

test.each([
  ["20260304093000", ISO],
  [20260304093000, ISO],
  [202603040930, ISO],
  ["20260304093000123", "2026-03-04T09:30:00.123Z"],
  [1772616600000, ISO],
  [2026030409, "2034-03-15T10:13:29.000Z"],
])("the time %j is %s", async (time, expected) => {
  const { records, notices } = await read(lineWith({ time }));
  expect([new Date(records[0].time).toISOString(), notices]).toEqual([expected, []]);
});

test("a level in the hundreds is on no known scale, and gets a notice", async () => {
  const { records, notices } = await read(lineWith({ level: 200 }));
  expect(records).toMatchObject([{ level: Level.info, attrs: { level: 200 } }]);
  expect(notices).toEqual([expect.stringContaining("the level 200 is unknown")]);
});

test.each([
  ["error: disk full", Level.error],
  ["[warn] disk full", Level.warn],
  ["warning: disk full", Level.warn],
  ["error rate is low", Level.info],
  ["http: TLS handshake failed", Level.info],
])("after a time, %j is at level %i", async (message, level) => {
  expect((await read(`${ISO} ${message}`)).records).toMatchObject([{ level, message }]);
});

test("a console line of zap's keeps all its text, whatever follows the message", async () => {
  const { records } = await read(`${ISO}\twarn\tpay/charge.go:3\tgot\t{not JSON`);
  expect(records).toMatchObject([{ level: Level.warn, message: "got\t{not JSON", attrs: {} }]);
});
