import { expect, test } from "vitest";
import { traceLink } from "./trace-link.ts";

test.each([
  ["http://jaeger.test/", "http://jaeger.test/trace/ab"],
  ["https://tempo.test/?q={traceId}", "https://tempo.test/?q=ab"],
  ["data:text/html,{traceId}", undefined],
  ["//jaeger.test", undefined],
])("the link from %s", (template, link) => {
  expect(traceLink(template, "ab")).toBe(link);
});
