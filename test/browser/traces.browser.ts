import { expect, test } from "vitest";
import { attributesOf, nanos, receiver, spanId, TRACE, useBrowser, visit } from "./viewer.ts";

useBrowser();

const OTHER = "0af7651916cd43dd8448eb211c80319c";
const THIRD = "c0ffee1916cd43dd8448eb211c80319c";
const FAILED = { status: { code: 2, message: "it broke" } };
const event = (at, name, attrs = {}) => ({ timeUnixNano: nanos(at), name, attributes: attributesOf(attrs) });
const exception = (at, message) =>
  event(at, "exception", { "exception.type": "Error", "exception.message": message });

async function threeTraces() {
  const dev = await receiver();
  await dev.trace([
    [1, undefined, "GET /cart", 0, 100],
    [3, undefined, "POST /pay", 1000, 1900, { traceId: OTHER, ...FAILED }],
  ]);
  await dev.trace(
    [
      [2, 1, "select", 10, 20, { attributes: attributesOf({ table: "teapots" }) }],
      [4, undefined, "restock", 2000, 2050, { traceId: THIRD }],
    ],
    "stock",
  );
  return dev;
}

test("traces with no log line are listed, and more are as they arrive", async () => {
  const dev = await threeTraces();
  const { texts, press } = await visit(dev.url);
  await texts(".root").toEqual(["restock", "POST /pay", "GET /cart"]);
  await texts(".row:last-child :is(.service, .amount)").toEqual(["shop", "stock", "2", "100 ms"]);
  await texts(".row.is-error :is(.root, .level)").toEqual(["POST /pay", "1 failed"]);
  await dev.trace([[5, undefined, "late", 3000, 3001, { traceId: "a".repeat(32) }]]);
  await texts(".root").toEqual(["late", "restock", "POST /pay", "GET /cart"]);
  await press("Logs");
  await texts(".empty h2").toEqual(["Traces have arrived, but no log lines"]);
});

test("each filter narrows the traces, and lives in the URL", async () => {
  const dev = await threeTraces();
  const { page, texts, press } = await visit(`${dev.url}?view=traces`);
  const fill = async (label, text) => {
    await page.getByLabel(label, { exact: true }).fill(text);
    await page.keyboard.press("Enter");
  };
  for (const [label, text, expected] of [
    ["Search", "TEAPOT", ["GET /cart"]],
    ["Search", "c0ffee19", ["restock"]],
    ["Slower than", "0.07s", ["POST /pay", "GET /cart"]],
    ["Service", "stock", ["restock", "GET /cart"]],
    ["Attribute", "table=teapots", ["GET /cart"]],
    ["Since", "1m", []],
  ]) {
    await fill(label, text);
    await texts(".root").toEqual(expected);
    await press("Clear");
    await texts(".root").toHaveLength(3);
  }
  await page.getByLabel("Order").selectOption("slowest");
  await press("Failed");
  await page.reload();
  await texts(".root").toEqual(["POST /pay"]);
  await page.goBack();
  await texts(".root").toEqual(["POST /pay", "GET /cart", "restock"]);
  await fill("Slower than", "a snail");
  await texts("[role=alert]").toEqual([expect.stringContaining("a snail")]);
  await texts(".root").toEqual([]);
});

test("the keyboard goes through the traces, and into one", async () => {
  const dev = await threeTraces();
  const { texts, type } = await visit(dev.url);
  await texts(".root").toHaveLength(3);
  await type("j", "j", "Enter");
  await texts(".step b").toEqual(["POST /pay"]);
  await type("j");
  await texts(".step b").toEqual(["GET /cart", "select"]);
  await type("t", "j", "j", "Enter");
  await texts(".headline").toEqual(["select"]);
  await type("ArrowLeft", "ArrowLeft");
  await texts(".step b").toEqual(["GET /cart"]);
  await type("ArrowRight");
  await texts(".step b").toHaveLength(2);
  await type("Escape", "Escape", "v");
  await texts("h2").toEqual(["Traces have arrived, but no log lines"]);
});

test("a long list loads more, and holds still while one of its traces is open", async () => {
  const dev = await receiver();
  const send = (from, length) =>
    dev.trace(
      Array.from({ length }, (_, index) => from + index).map((at) => [
        at,
        undefined,
        `job ${at}`,
        at,
        at + 1,
        { traceId: String(at).padStart(32, "a") },
      ]),
    );
  await send(1, 600);
  const { page, texts, type } = await visit(dev.url);
  await page.getByText("job 599").click();
  await send(601, 50);
  await texts(".list .end").toEqual([expect.stringContaining("500 of 650 traces")]);
  expect(await page.locator(".list").evaluate((list) => list.scrollTop)).toBe(26 * 50);
  await type("Escape", "G");
  await texts(".list .end").toEqual(["650 traces"]);
});

test("a pasted id finds its trace from either list", async () => {
  const dev = await threeTraces();
  for (const view of ["logs", "traces"]) {
    const { page, texts } = await visit(`${dev.url}?view=${view}&service=elsewhere`);
    await page.getByLabel("Search").fill(OTHER.toUpperCase());
    await texts(".found button").toEqual(["POST /pay · 1 span · 900 ms"]);
    await page.getByLabel("Search").fill(spanId(2));
    await page.locator(".found").getByText("GET /cart").click();
    await texts(".headline").toEqual(["select"]);
  }
  const linesOnly = await receiver();
  await linesOnly.log([[1, "alone", { span: 1 }]]);
  const { page, texts } = await visit(`${linesOnly.url}?text=${TRACE}`);
  await page.locator(".found button").click();
  await texts(".step .message").toEqual(["alone"]);
});

test("a span shows its kind, scope, resource, last exception, events and links", async () => {
  const dev = await threeTraces();
  const traceId = "b".repeat(32);
  const events = [exception(25, "timed out"), event(50, "retry", { attempt: "2" }), exception(75, "refused")];
  const links = [{ traceId: TRACE, spanId: spanId(2) }];
  await dev.trace([[9, undefined, "consume", 0, 100, { traceId, kind: 5, events, links, ...FAILED }]]);
  await dev.log([[1, "a line"]]);
  const { page, texts, type } = await visit(`${dev.url}?trace=${traceId}`);
  await page.locator(".step b").click();
  await texts(".details dd").toEqual(
    expect.arrayContaining(["consumer", "orm 1.2", "replica-2", "it broke"]),
  );
  await texts(".exception dd").toEqual(["Error", "refused"]);
  await texts(".events li > :is(b, small)").toEqual([
    "exception",
    "+25 ms",
    "retry",
    "+50 ms",
    "exception",
    "+75 ms",
  ]);
  await texts(".events dd").toContain("timed out");
  const marks = await page.locator(".event").evaluateAll((all) => all.map((mark) => mark.style.left));
  expect(marks).toEqual(["25%", "50%", "75%"]);
  await texts(".axis span").toEqual(["0 ms", "20 ms", "40 ms", "60 ms", "80 ms"]);

  await page.getByTitle("Open the linked trace").click();
  await texts(".headline, .step[aria-current=true] b").toEqual(["select", "select"]);
  await type("Escape", "Escape");
  await page.getByText("a line").click();
  await page.getByRole("button", { name: "replica-2" }).click();
  await texts(".chip").toEqual(["resource.host.name=replica-2 ×"]);
  await texts(".row .message").toEqual(["a line"]);
});

test("2,000 spans are drawn in part, and can be collapsed, searched and resized, and their failure reached", async () => {
  const dev = await receiver();
  const rows = Array.from({ length: 1999 }, (_, index) => {
    const id = index + 2;
    const batch = id - (index % 100);
    return [id, id === batch ? 1 : batch, `job ${id}`, id, id + 1, id === 1777 ? FAILED : {}];
  });
  await dev.trace([[1, undefined, "import", 0, 2100, FAILED], ...rows]);
  const { page, texts, press, type } = await visit(`${dev.url}?view=traces&trace=${TRACE}`);
  await texts(".trace header small").toEqual(["2,000 spans · 0 lines"]);
  expect(await page.locator(".step").count()).toBeLessThan(100);

  await press("Collapse all");
  await texts(".step b").toHaveLength(21);
  await texts(".step:has-text('failure inside') b").toEqual(["job 1702"]);
  await press("Go to failure (2)");
  await texts(".headline").toEqual(["job 1777"]);
  const row = await page.locator(".step[aria-current=true]").boundingBox();
  const steps = await page.locator(".steps").boundingBox();
  expect(row.y).toBeGreaterThanOrEqual(steps.y);
  expect(row.y + row.height).toBeLessThanOrEqual(steps.y + steps.height);
  await type("e");
  await texts(".headline").toEqual(["import"]);

  await type("s");
  await page.keyboard.type("JOB 1234");
  await texts(".step b").toEqual(["import", "job 1202", "job 1234"]);
  await type("Enter");
  await texts(".tools small, .headline").toEqual(["1 of 1 found", "job 1234"]);
  await type("Escape", "e");
  await texts(".step[aria-current=true] b").toEqual(["job 1777"]);

  const top = async () => (await page.locator(".trace").boundingBox()).y;
  const before = await top();
  await page.locator(".divider").hover();
  await page.mouse.down();
  await page.mouse.move(300, before - 100);
  await page.mouse.up();
  await expect.poll(top).toBeCloseTo(before - 100, -1);
  await page.reload();
  await expect.poll(top).toBeCloseTo(before - 100, -1);
  await press("Full height");
  await expect.poll(top).toBeLessThan(60);
});

test("evictions show beside the results, and beside none", async () => {
  const dev = await receiver({ maxBytes: 100_000 });
  const many = (make) => Array.from({ length: 3000 }, (_, index) => make(index + 1));
  await dev.log(many((at) => [at, `line ${at}.`]));
  await dev.trace(
    many((at) => [at, undefined, "span", at, at + 1, { traceId: String(at).padStart(32, "a") }]),
  );
  const { texts, press } = await visit(`${dev.url}?text=line+1.`);
  const note = [expect.stringMatching(/[\d,]+ older records and [\d,]+ older spans/)];
  await texts(".empty h2").toEqual(["No records match"]);
  await texts(".evictions").toEqual(note);
  await press("Traces");
  await texts(".empty h2").toEqual(["No traces match"]);
  await texts(".evictions").toEqual(note);
});

test("escapes and marks of direction are spelt out, and markup is text, wherever they were logged", async () => {
  const text = "<i>\x1b[31mred\u202e\u2066\x9b";
  const shown = String.raw`<i>\u001b[31mred\u202e\u2066\u009b`;
  const dev = await receiver();
  const attributes = attributesOf({ [text]: text });
  const events = [event(1, text, { [text]: text }), exception(2, text)];
  const links = [{ traceId: OTHER, spanId: spanId(2), attributes }];
  await dev.log([[1, text, { span: 1, [text]: text, [`${text}.stack`]: text }]], text, text);
  await dev.trace(
    [[1, undefined, text, 0, 2, { attributes, events, links, status: { code: 2, message: text } }]],
    text,
  );
  const { page, texts, press } = await visit(`${dev.url}?trace=${TRACE}&text=${TRACE}`);
  const expectHarmless = async () => {
    const all = await page.evaluate(() =>
      [
        document.querySelector("body > div").textContent,
        ...[...document.querySelectorAll("[title]")].map(({ title }) => title),
      ].join(),
    );
    expect(["\x1b", "\u202e", "\u2066", "\x9b"].filter((char) => all.includes(char))).toEqual([]);
    expect(await page.locator("i").count()).toBe(0);
  };
  await texts(".found button").toEqual([expect.stringContaining(shown)]);
  await expectHarmless();
  await press("Clear");
  await page.locator(".row .message").click();
  await texts(".row .message, .step b, .headline").toEqual([shown, shown, shown]);
  await expectHarmless();
  await press("Traces");
  await page.locator(".step b").click();
  await texts(".root, .events li:first-child > b").toEqual([shown, shown]);
  await expectHarmless();
});
