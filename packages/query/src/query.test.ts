import { compileQuery, LogRecord } from "spanlog";
import { expect, test } from "vitest";

const time = Date.parse("2020-05-01T12:00:00Z");
const record = LogRecord.from({
  time,
  level: "warn",
  message: "Payment Declined",
  logger: "db.pool",
  span: { traceId: "abcdef01".repeat(4), spanId: "1".repeat(16), traceFlags: 1 },
  attrs: {
    user: { id: 7, name: "Émile", admin: false, team: null },
    "http.request": { "header.host": "shop" },
    tags: ["red", { deep: "Needle" }],
    bytes: new Uint8Array([201]),
  },
});

test.each([
  [{}, true],
  [{ level: "", since: "", until: "", logger: "", traceId: "", text: "" }, true],
  [{ level: "WRN" }, true],
  [{ level: "5" }, false],
  [{ since: time, until: String(time + 1) }, true],
  [{ until: time }, false],
  [{ since: "2020-05-01T14:00:00+02:00" }, true],
  [{ since: "2020-05-02" }, false],
  [{ since: "15m" }, false],
  [{ until: "1.5h" }, true],
  [{ logger: "db" }, true],
  [{ logger: "db.pool" }, true],
  [{ logger: "db.po" }, false],
  [{ traceId: "ABCDEF01" }, true],
  [{ traceId: "bcd" }, false],
  [{ text: "payment dec" }, true],
  [{ text: "éMILE" }, true],
  [{ text: "needle" }, true],
  [{ text: "admin" }, false],
  [{ text: "201" }, false],
  [{ attrs: { "user.id": "7", "user.admin": "false", "user.team": null } }, true],
  [{ attrs: { "user.id": 7, "user.name": "émile" } }, false],
  [{ attrs: { "http.request.header.host": "shop" } }, true],
  [{ attrs: { tags: "red", "tags.1.deep": "Needle" } }, true],
  [{ attrs: { user: "[object Object]" } }, false],
  [{ has: ["user", "user.team", "user.admin"] }, true],
  [{ has: ["user.id.x"] }, false],
  [{ has: ["constructor"] }, false],
  [{ has: ["tags.length"] }, false],
  [{ level: "warn", logger: "http" }, false],
])("%j gives %s", (query, expected) => {
  expect(compileQuery(query)(record)).toBe(expected);
});

test("a plain object will do for a record, and one with no span is in no trace", () => {
  const plain = { time, level: 0, message: "m", logger: "", attrs: { a: 1 } };
  expect(compileQuery({ attrs: { a: 1 } })(plain)).toBe(true);
  expect(compileQuery({ traceId: "a" })(plain)).toBe(false);
});

test.each([
  [{ level: "loud" }, /"level" of a query/],
  [{ since: "last 3" }, /"since" of a query/],
  [{ until: "2020-13-45" }, /"until" of a query/],
  [{ attrs: { a: {} } }, /"attrs" of a query/],
  [{ has: "a" }, /"has" of a query/],
  [{ trace: "a" }, /no option "trace"/],
])("%j is refused", (query, message) => {
  expect(() => compileQuery(query)).toThrow(message);
});
