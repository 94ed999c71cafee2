import http from "node:http";
import { syncBuiltinESMExports } from "node:module";
import { OTLPLogExporter } from "@opentelemetry/exporter-logs-otlp-http";
import { expect, test, vi } from "vitest";
import { decodeLogs } from "../../../../test/otlp-wire.ts";
import { BatchWriter, RECORD } from "../../../otlp/src/wire/batch-writer.ts";
import { toReadableRecords } from "../../../otlp/src/wire/readable-records.ts";
import { officialEncoder } from "./official-encoder.ts";

function recordOf(text) {
  const batch = new BatchWriter();
  batch.beginRecord({}, { name: "test" });
  batch.out.value(RECORD.body, text);
  batch.endRecord();
  return toReadableRecords(batch.take());
}

test("each of many requests in one tick gets its own body from the official exporter", () => {
  const texts = ["short", "é".repeat(500_000), "", ...Array.from({ length: 100 }, (_, n) => `text ${n}`)];
  const encode = officialEncoder();
  const written = texts.map((text) => Buffer.from(encode(recordOf(text))));
  expect(written.map((body) => decodeLogs(body, "json")[0].body)).toEqual(texts);
});

test("the exporter opens no request of its own", async ({ onTestFinished }) => {
  const request = vi.spyOn(http, "request").mockImplementation(() => {
    throw new Error("no request is expected");
  });
  syncBuiltinESMExports();
  const exported = vi.spyOn(OTLPLogExporter.prototype, "export");
  onTestFinished(() => {
    vi.restoreAllMocks();
    syncBuiltinESMExports();
  });
  expect(officialEncoder()(recordOf("text"))).toBeDefined();
  await exported.mock.contexts[0].forceFlush();
  expect(request).not.toHaveBeenCalled();
});

test("records at which the exporter throws give no body, and later ones do", () => {
  const encode = officialEncoder();
  expect(encode([{ ...recordOf("text")[0], hrTime: [Number.NaN, 0] }])).toBeUndefined();
  expect(encode(recordOf("text"))).toBeDefined();
});
