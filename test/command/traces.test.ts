import { expect, test } from "vitest";
import { jsonLines } from "../child.ts";
import { spanlog } from "./run.ts";
import { served, service } from "./viewers.ts";

const error = Object.assign(new RangeError("card declined"), {
  stack: "RangeError: card declined\n    at charge (/app/pay.js:4:1)",
});

async function shopAndPay() {
  const url = await served(["dev", "--quiet"]);
  const [shop, pay] = [service(url, "shop"), service(url, "pay")];
  const root = shop.span("4bf92f35", "POST /checkout", 0, 840, {
    error,
    attributes: { "http.route": "/checkout" },
  });
  shop.log(root, "checking out", 1, { attributes: { items: 3 } });
  shop.span(shop.span(root, "load cart", 4, 120), "SELECT carts", 10, 95);
  const charge = pay.span(root, "charge", 130, 820, { error, attributes: { amount: 1999 } });
  pay.log(charge, "retrying", 400, { severityNumber: 13, attributes: { attempt: 2 } });
  shop.span("4bf0", "GET /health", 1000, 1002);
  shop.span("c0ffee", "GET /search", 2000, 3500);
  await Promise.all([shop.send(), pay.send()]);
  return url;
}

test("traces lists the newest first, filters, and says what it left out", async () => {
  const url = await shopAndPay();
  expect((await spanlog(["traces", url, "--pretty"])).stdout).toMatchInlineSnapshot(`
    "TRACE     TIME                     DURATION  SPANS  FAILED  ROOT            SERVICES
    c0ffee00  2026-03-01 10:00:02.000     1.5 s      1          GET /search     shop
    4bf00000  2026-03-01 10:00:01.000      2 ms      1          GET /health     shop
    4bf92f35  2026-03-01 10:00:00.000    840 ms      4     ✗ 2  POST /checkout  shop, pay
    "
  `);
  expect(jsonLines((await spanlog(["traces", url, "--failed"])).stdout)).toEqual([
    {
      trace_id: "4bf92f35".padEnd(32, "0"),
      time: "2026-03-01T10:00:00.000Z",
      root: "POST /checkout",
      services: ["shop", "pay"],
      duration_ms: 840,
      spans: 4,
      failed_spans: 2,
    },
  ]);
  for (const [args, roots] of [
    [
      ["--slower", "0.5s"],
      ["GET /search", "POST /checkout"],
    ],
    [
      ["--slowest", "--until", "2026-03-01T10:00:01.500Z"],
      ["POST /checkout", "GET /health"],
    ],
    [
      ["--service", "pay", "http.route=/checkout", "amount>5", "--has", "err", "-t", "select"],
      ["POST /checkout"],
    ],
    [["--trace", "C0F"], ["GET /search"]],
    [["--since", "15m"], []],
  ]) {
    const { code, stdout } = await spanlog(["traces", url, ...args]);
    expect([code, jsonLines(stdout).map(({ root }) => root)]).toEqual([roots.length > 0 ? 0 : 1, roots]);
  }
  expect((await spanlog(["traces", url, "-n", "1"])).stderr).toContain("the newest 1 of 3 traces; --limit 3");
  expect((await spanlog(["traces", url, "--slower", "500"])).code).toBe(2);
});

test("trace prints a tree for people and rows for a pipe, from the start of an id", async () => {
  const url = await shopAndPay();
  expect((await spanlog(["trace", "4BF9", url, "--pretty"])).stdout).toMatchInlineSnapshot(`
    "Trace 4bf92f35000000000000000000000000
    2026-03-01 10:00:00.000  840 ms, 4 spans (2 failed) and 2 lines

        +0 ms    840 ms  ━━━━━━━━━━━━━━━━  ✗ POST /checkout  [shop]
        +1 ms            ·                 ├─ INFO  app: checking out  items=3
        +4 ms    116 ms  ━━                ├─ load cart
       +10 ms     85 ms  ━━                │  └─ SELECT carts
      +130 ms    690 ms    ━━━━━━━━━━━━━   └─ ✗ charge  [pay]  RangeError: card declined
                                              │    at charge (/app/pay.js:4:1)
                                              │  amount=1999
      +400 ms                   ·             └─ WARN  app: retrying  attempt=2
    "
  `);
  const rows = jsonLines((await spanlog(["trace", "4bf9", url])).stdout);
  expect(
    rows.map(({ depth, offset_ms, span, record }) => [depth, offset_ms, span?.name ?? record.msg]),
  ).toEqual([
    [0, 0, "POST /checkout"],
    [1, 1, "checking out"],
    [1, 4, "load cart"],
    [2, 10, "SELECT carts"],
    [1, 130, "charge"],
    [2, 400, "retrying"],
  ]);
  expect(rows[4].span).toMatchObject({
    service: "pay",
    duration_ms: 690,
    failed: true,
    attrs: { err: { type: "RangeError" } },
  });
  const branch = await spanlog(["trace", "4bf9", url, "--span", rows[2].span.span_id]);
  expect(jsonLines(branch.stdout)).toEqual(rows.slice(2, 4));
  expect(await spanlog(["trace", "4bf", url])).toMatchObject({
    code: 2,
    stdout: "",
    stderr: expect.stringMatching(/4bf00+ .*GET \/health.*\n {2}4bf92f350+ .*POST \/checkout/),
  });
  expect(await spanlog(["trace", "abc", url])).toMatchObject({ code: 1, stdout: "" });
});

test("a long trace shows its failure with its ancestors and lines, and counts the rest", async () => {
  const url = await served(["dev", "--quiet"]);
  const shop = service(url, "shop");
  const root = shop.span("aa", "import", 0, 3000);
  for (let at = 0; at < 1997; at++) {
    const row = shop.span(root, "import row", at, at + 1 + (at % 7));
    for (const step of ["read", "checked", "mapped"]) shop.log(row, step, at);
    if (at === 1900)
      shop.log(
        shop.span(shop.span(row, "save", at, at + 1), "INSERT", at, at + 1, { error }),
        "last words",
        at + 1,
      );
  }
  let deepest = shop.span("bb", "recurse", 0, 500);
  for (let at = 1; at < 300; at++)
    deepest = shop.span(deepest, "recurse", at, 500, at === 299 ? { error } : {});
  await shop.send();

  const { stdout, stderr } = await spanlog(["trace", "aa", url, "--pretty"]);
  expect(stdout).toMatch(
    /import {2}\[shop\]\n[\s\S]*import row\n(?:.*INFO.*\n){3}.*─ save\n.*✗ INSERT {2}RangeError: card declined\n[\s\S]*pay\.js:4[\s\S]*last words/,
  );
  expect(stdout.split("\n").length).toBeLessThan(100);
  const shown = jsonLines((await spanlog(["trace", "aa", url])).stdout);
  const [, spans, lines] = /left out ([\d,]+) spans and ([\d,]+) lines; --all/.exec(
    stderr.replaceAll(",", ""),
  );
  expect(shown.length + Number(spans) + Number(lines)).toBe(2000 + 5992);
  const whole = await spanlog(["trace", "aa", url, "--all"]);
  expect([jsonLines(whole.stdout).length, whole.stderr]).toEqual([2000 + 5992, ""]);
  expect((await spanlog(["trace", "bb", url, "--pretty"])).stdout).toContain("└─ (299) ✗ recurse");
});

test("what was sent stays text in every form of output", async () => {
  const url = await served(["dev", "--quiet"]);
  const odd = "a\x1b[2J\x9b\u202e\rb";
  const sender = service(url, odd);
  const thrown = Object.assign(new Error(odd), { name: odd, stack: odd });
  for (const id of ["ab", "ac"]) {
    const span = sender.span(id, odd, 0, 5, { error: thrown, attributes: { [odd]: odd } });
    sender.log(span, odd + "x".repeat(5000), 1, { logger: odd, attributes: { [odd]: [odd] } });
  }
  await sender.send();
  for (const args of [["search"], ["traces"], ["trace", "ab", "--attrs"], ["trace", "a"]]) {
    for (const form of ["--pretty", "--json"]) {
      const { stdout, stderr } = await spanlog([...args, url, form]);
      expect(stdout + stderr).toContain("a\\u001b[2J");
      expect([...(stdout + stderr)].filter((char) => "\x1b\x9b\u202e\r".includes(char))).toEqual([]);
    }
  }
  expect((await spanlog(["trace", "ab", url, "--pretty"])).stderr).toContain("shortened 1 long row; --all");
});
