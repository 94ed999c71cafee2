import * as fc from "fast-check";
import { expect, test } from "vitest";
import { compileQuery } from "./compile-query.ts";
import { requiredTexts } from "./required-texts.ts";

const record = {
  time: Date.parse("2026-03-04T09:30:00Z"),
  level: 8,
  message: "failed",
  logger: "db",
  service: "pay",
  span: { traceId: "abcdef01".repeat(4), spanId: "00f067aa0ba902b7" },
  source: { file: "a.js", line: 4 },
  attrs: { count: 7, size: "12.5", none: null, blank: "", ports: [80, 443], level: "gold", user: { id: 7 } },
};

const MET = [
  ...[
    "level=error",
    "level=50",
    "level>=warn",
    "level<fatal",
    "level!=info",
    "level=gold",
    "attr.level=gold",
  ],
  ...["msg=failed", "message=failed", "logger=db", "service=pay", "service.name=pay", "source.line>3"],
  ...["trace_id=ABCDEF01", `traceId=${record.span.traceId}`, "span_id=00f067aa0ba902b7", "trace_id", "count"],
  ...["count>=7", "count > 6.5", "count<1e3", "count>-1", "size<=12.5", "ports>100", "user.id = 7"],
  ...["count!=8", "absent!=1", "blank=", "time=2026-03-04T10:30:00+01:00"],
];
const UNMET = [
  ...["level=warn", "level>error", "level!=error", "attr.level=error", "logger=d", "msg=fail", "trace_id="],
  ...["count>7", "count!=7", "ports!=80", "none<1", "blank<1", "absent<1", "user>0", "absent", "msg>0"],
];

test("conditions read built-in fields and attributes", () => {
  const isMet = (condition) => compileQuery({ where: [condition] })(record);
  expect([...MET, ...UNMET].filter(isMet)).toEqual(MET);
});

test.each([
  ["count>5s", /plain number after >/],
  ["count>=", /plain number/],
  ["level>loud", /must end in a level/],
  ["time>09:30", /"since" and "until"/],
  ["=5", /must start with a name/],
])("%s is refused", (condition, cause) => {
  expect(() => compileQuery({ where: [condition] })).toThrow(cause);
});

test("every text must be there, and only a long one finds an id", () => {
  const has = (...texts) => compileQuery({ texts })(record);
  expect([
    has("FAIL", "gold"),
    has("fail", "silver"),
    has("ABCDEF01"),
    has("00f067aa"),
    has("abcdef"),
  ]).toEqual([true, false, true, true, false]);
});

test("a record that matches holds the texts that its query requires", async () => {
  const line = JSON.stringify(record);
  await fc.assert(
    fc.property(fc.subarray(MET), fc.subarray(["FAIL", "gold", "ABCDEF01"]), (where, texts) => {
      const { exact, anyCase } = requiredTexts({ where, texts });
      expect(exact.filter((text) => !line.includes(text))).toEqual([]);
      expect(anyCase.filter((text) => !line.toLowerCase().includes(text))).toEqual([]);
    }),
  );
  expect(requiredTexts({ where: ["user.id>1", "msg=a", "b!=c", "trace_id=AB"] })).toEqual({
    exact: ["id", "a"],
    anyCase: ["ab"],
  });
});
