import * as fc from "fast-check";
import { expect, test } from "vitest";
import { encodePartialSuccess, encodeRefusal } from "./answers.ts";
import { BatchWriter, RECORD } from "./batch-writer.ts";
import { DecodeError } from "./cursor.ts";
import { decodeLogsRequest } from "./logs-request.ts";
import { toReadableRecords } from "./readable-records.ts";
import { replaceResource } from "./replace-resource.ts";
import { readRefusal, readReply, readRetryDelayMs } from "./reply.ts";
import { splitRequest } from "./split.ts";
import { decodeTracesRequest } from "./traces-request.ts";
import { dateUndated } from "./undated.ts";
import { ProtoWriter, tag } from "./writer.ts";

const RUNS = { numRuns: 10 * fc.readConfigureGlobal().numRuns };
const RESOURCE = { attributes: { "service.name": "shop" }, schemaUrl: "urn:resource" };
const ATTRIBUTES = {
  text: "café",
  count: -7,
  share: 0.5,
  ok: true,
  list: [1, ["a"]],
  user: { id: { n: 7 } },
};

function logsRequest() {
  const batch = new BatchWriter();
  for (const scope of [{ name: "db" }, { name: "http", version: "2", attributes: { pool: 1 } }]) {
    batch.beginRecord(RESOURCE, scope);
    batch.out.byte(RECORD.time);
    batch.out.append(new Uint8Array(8));
    batch.out.integer(RECORD.severityNumber, 9);
    batch.out.value(RECORD.body, "order placed");
    batch.out.attributes(RECORD.attributes, ATTRIBUTES);
    batch.span({ traceId: "ab".repeat(16), spanId: "cd".repeat(8), traceFlags: 1 });
    batch.endRecord();
  }
  return batch.take();
}

/** The bytes of what `write` puts inside these nested fields. */
function inside(fields, write) {
  const out = new ProtoWriter(64);
  const starts = fields.map((field) => out.begin(tag.sized(field)));
  write(out);
  for (const start of starts.reverse()) out.end(start);
  return out.copyFrom(0);
}

const tracesRequest = inside([1, 2, 2], (out) => {
  out.id(tag.sized(1), "ab".repeat(16), 16);
  out.string(tag.sized(5), "GET /cart");
  out.attributes(tag.sized(9), ATTRIBUTES);
  out.append(inside([11], (event) => event.string(tag.sized(2), "retry")));
  out.append(inside([15], (status) => status.integer(tag.varint(3), 2)));
});

const retryStatus = inside([3], (out) => {
  out.string(tag.sized(1), "type.googleapis.com/google.rpc.RetryInfo");
  out.append(inside([2, 1], (delay) => delay.integer(tag.varint(1), 3)));
});

/** Numbers at the edges: zero, 2^31, 2^32 - 1, 2^64 - 1, and one with no end. */
const EDGES = ["00", "8080808008", "ffffffff0f", "ffffffffffffffffff01", "ff".repeat(11)];
const place = fc.noBias(fc.nat(9999));
const splice = (body, at, removed, added) =>
  Buffer.concat([body.subarray(0, at), added, body.subarray(at + removed)]);

const mutation = fc.oneof(
  // Changes that keep the length get past the outer messages, so they are the commonest.
  {
    weight: 6,
    arbitrary: fc.nat(7).map((bit) => (body, at) => splice(body, at, 1, Buffer.of(body[at] ^ (1 << bit)))),
  },
  {
    weight: 3,
    arbitrary: fc
      .constantFrom(...EDGES.map((hex) => Buffer.from(hex, "hex")))
      .map((edge) => (body, at) => splice(body, at, edge.length, edge)),
  },
  fc.tuple(fc.nat(4), fc.uint8Array({ maxLength: 4 })).map((edit) => (body, at) => splice(body, at, ...edit)),
  place.map((from) => (body, at) => splice(body, at, 0, body.subarray(from % body.length))),
  fc.constant((body, at) => body.subarray(0, at + 1)),
);

const mutationsOf = (sample) =>
  fc
    .array(fc.tuple(mutation, place), { minLength: 1, maxLength: 3 })
    .map((steps) =>
      steps.reduce((body, [mutate, at]) => mutate(body, at % (body.length || 1)), Buffer.from(sample)),
    );

/** What a reader gives, or undefined if it reports the bytes as damaged. Any other error fails the test. */
function readOrReported(read) {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof DecodeError)) throw error;
    expect(error.message).toMatch(/^Invalid protobuf at byte \d+: \w/);
    return undefined;
  }
}

test.each([
  ["logs", decodeLogsRequest, logsRequest()],
  ["logs for an exporter", toReadableRecords, logsRequest()],
  ["traces", decodeTracesRequest, tracesRequest],
])("a mutated request of %s is read or reported", async (_, read, sample) => {
  expect(JSON.stringify(read(sample))).toContain("café");
  const outcomes = { read: 0, reported: 0 };
  const property = fc.property(mutationsOf(sample), (body) => {
    outcomes[readOrReported(() => JSON.stringify(read(body))) ? "read" : "reported"]++;
  });
  await fc.assert(property, RUNS);
  expect(Math.min(outcomes.read, outcomes.reported)).toBeGreaterThan(RUNS.numRuns / 20);
});

test("a mutated request that can be read keeps its records when it is split, dated or given a resource", async () => {
  const recordsOf = (body) =>
    (decodeLogsRequest(body).resourceLogs ?? [])
      .flatMap(({ scopeLogs = [] }) => scopeLogs)
      .flatMap(({ logRecords = [] }) => logRecords);
  const property = fc.property(mutationsOf(logsRequest()), (body) => {
    const records = readOrReported(() => recordsOf(body));
    const replaced = replaceResource(body, RESOURCE, { attributes: { "service.name": "cart" } });
    const dated = Buffer.from(body);
    readOrReported(() => dateUndated(dated, 1000));
    if (records === undefined) return;
    expect(recordsOf(replaced)).toEqual(records);
    expect(recordsOf(dated)).toHaveLength(records.length);
    if (records.length > 1)
      expect(splitRequest(body).flatMap((half) => recordsOf(half.body))).toEqual(records);
  });
  await fc.assert(property, RUNS);
});

test("a mutated reply always gives a count, a reason and a wait that can be used", async () => {
  expect(readRetryDelayMs(retryStatus)).toBe(3000);
  const samples = [encodePartialSuccess(3, "too old"), encodeRefusal("no tenant"), retryStatus];
  const property = fc.property(fc.oneof(...samples.map(mutationsOf)), (body) => {
    const { rejected, message } = readReply(body, "application/x-protobuf");
    expect(Number.isInteger(rejected) && rejected >= 0).toBe(true);
    expect([typeof message, typeof readRefusal(body, undefined)]).toEqual(["string", "string"]);
    expect(readRetryDelayMs(body) ?? 0).toBeGreaterThanOrEqual(0);
  });
  await fc.assert(property, RUNS);
});
