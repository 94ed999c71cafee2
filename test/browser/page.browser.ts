import { once } from "node:events";
import { readFile } from "node:fs/promises";
import express from "express";
import { setup } from "spanlog/otel";
import { admin } from "spanlog/viewer";
import { expect, onTestFinished, test } from "vitest";
import { memoryLines } from "../lines.ts";
import { receiver, START, TRACE, useBrowser, visit } from "./viewer.ts";

useBrowser();

test("the list starts with advice, fills live in order of time, and holds still while paused", async () => {
  const dev = await receiver();
  const { page, texts, press, messages } = await visit(dev.url);
  await texts(".empty pre").toEqual([expect.stringContaining(`ENDPOINT=${new URL(dev.url).origin}`)]);
  await dev.log([
    [1, "one"],
    [3, "three"],
  ]);
  await dev.log([[2, "two"]], "late");
  await messages().toEqual(["three", "two", "one"]);

  await press("Pause");
  await dev.log([[4, "four"]]);
  await page.getByText("Resume (1 new)").waitFor();
  await messages().toEqual(["three", "two", "one"]);
  await press("Resume (1 new)");
  await messages().toEqual(["four", "three", "two", "one"]);
  await texts(".health").toEqual(["4 held"]);
});

test("each filter narrows the list, and lives in the URL", async () => {
  const dev = await receiver();
  await dev.log([
    [0, "paid", { user: "ann" }],
    [1000, "refused", { level: "error", user: "bo" }],
  ]);
  await dev.log([[2000, "slow query", { level: "warn" }]], "stock", "db.pool");
  const { page, press, messages } = await visit(dev.url);
  const all = ["slow query", "refused", "paid"];
  const middle = new Date(START + 500).toISOString();
  for (const [label, text, name, expected] of [
    ["Search", "QUERY", "text", ["slow query"]],
    ["Service", "shop", "service", ["refused", "paid"]],
    ["Logger", "db", "logger", ["slow query"]],
    ["Attribute", "user=ann", "attr", ["paid"]],
    ["Attribute", "user", "has", ["refused", "paid"]],
    ["Attribute", "level>=warn", "where", ["slow query", "refused"]],
    ["Attribute", "level=warn", "attr", ["slow query"]],
    ["Since", middle, "since", ["slow query", "refused"]],
    ["Until", middle, "until", ["paid"]],
  ]) {
    await page.getByLabel(label, { exact: true }).fill(text);
    await page.keyboard.press("Enter");
    await messages().toEqual(expected);
    expect([...new URL(page.url()).searchParams]).toEqual([[name, text]]);
    await press("Clear");
    await messages().toEqual(all);
  }

  await page.getByLabel("Level").selectOption("warn");
  await messages().toEqual(["slow query", "refused"]);
  await page.getByText("refused").click();
  await press("bo");
  await messages().toEqual(["refused"]);
  await page.reload();
  await messages().toEqual(["refused"]);
  const [download] = await Promise.all([page.waitForEvent("download"), page.getByText("Download").click()]);
  expect(JSON.parse(await readFile(await download.path(), "utf8"))).toMatchObject({ msg: "refused" });
  await page.goBack();
  await messages().toEqual(["slow query", "refused"]);
  await page.locator(".bars button:enabled").first().click();
  await messages().toEqual(["refused"]);
});

test("a wrong filter is explained, and can be cleared", async () => {
  const dev = await receiver();
  await dev.log([[0, "kept"]]);
  const { texts, press, messages } = await visit(`${dev.url}?since=teatime`);
  await texts("[role=alert]").toEqual([expect.stringContaining("since")]);
  await press("Clear filters");
  await messages().toEqual(["kept"]);
});

test("a trace shows lines alone, then under their spans, whatever the spans' parents are", async () => {
  const dev = await receiver();
  await dev.log([
    [5, "received", { span: 1 }],
    [30, "selected", { span: 2 }],
    [90, "answered", { span: 1 }],
  ]);
  const { page, texts, press } = await visit(dev.url);
  await page.getByTitle("Show the trace").first().click();
  const steps = () => texts(".step :is(b, .message)");
  await steps().toEqual(["received", "selected", "answered"]);

  await dev.trace([
    [2, 1, "query", 25, 75],
    [1, undefined, "GET", 0, 100],
    [3, 9, "orphan", 1, 2],
    [4, 5, "hen", 3, 4],
    [5, 4, "egg", 4, 5],
  ]);
  await steps().toEqual(["GET", "received", "query", "selected", "answered", "orphan", "hen", "egg"]);
  expect(await page.locator(".bar").nth(1).getAttribute("style")).toBe("left: 25%; width: 50%;");

  await press("Set link");
  const setLink = async (text) => {
    await page.getByLabel("Trace link").fill(text);
    await page.keyboard.press("Enter");
  };
  await setLink("javascript:void(0)//{traceId}");
  await texts(".trace a").toEqual([]);
  await setLink("https://jaeger.test");
  await page.reload();
  expect(await page.locator(".trace a").getAttribute("href")).toBe(`https://jaeger.test/trace/${TRACE}`);
});

test("levels change in a service whose admin is mounted under a path", async () => {
  const output = memoryLines({ level: "all" });
  const telemetry = setup({
    otlp: false,
    console: false,
    level: "info",
    recorder: true,
    handlers: [output.handler],
  });
  const server = express()
    .use("/ops/logs", admin(telemetry, { token: "a-token-for-this-test" }))
    .listen(0, "127.0.0.1");
  onTestFinished(async () => {
    server.close().closeAllConnections();
    await telemetry.shutdown();
  });
  await once(server, "listening");
  const { page, texts, press, messages } = await visit(
    `http://me:a-token-for-this-test@127.0.0.1:${server.address().port}/ops/logs`,
  );
  const isWritten = (level) => {
    const message = crypto.randomUUID();
    telemetry.log.named("db")[level](message);
    return output.messages().includes(message);
  };
  expect(isWritten("debug")).toBe(false);

  await press("Levels");
  await page.getByLabel("Logger name").fill("db");
  await press("Set");
  await texts("dialog p").toEqual([expect.stringContaining("“rule db” is undone at")]);
  expect(isWritten("debug")).toBe(true);

  await page.getByLabel("Rules").fill("db=loud");
  await press("Apply");
  await texts("dialog [role=alert]").toEqual([expect.stringContaining("loud")]);

  for (const [button, written] of [
    ["Switch off", false],
    ["Switch on", true],
  ]) {
    await press(button);
    await expect.poll(() => isWritten("error")).toBe(written);
  }
  await page.getByLabel("Trace id").fill(TRACE);
  await page.getByLabel("How").selectOption("alone");
  await press("Follow");
  await texts(".banner").toEqual([expect.stringContaining(TRACE)]);
  expect(isWritten("error")).toBe(false);
  await press("Stop");
  await texts(".banner").toEqual([]);

  const usersWritten = () => {
    const message = crypto.randomUUID();
    for (const id of [7, "7", 8]) telemetry.log.with({ user: { id } }).debug(message);
    return output.lines().flatMap((line) => (line.msg === message ? [line.user.id] : []));
  };
  await page.getByLabel("Path to follow").fill("user.id");
  await page.getByLabel("Value to follow").fill("7");
  await press("Turn on");
  await texts("dialog code").toEqual(["user.id=7 (debug)"]);
  expect(usersWritten()).toEqual([7, "7"]);
  await press("Stop");
  await texts("dialog code").toEqual([]);
  expect(usersWritten()).toEqual([]);

  await press("Close Levels");
  await page.getByLabel("Search").fill("needle");
  telemetry.log.info("a needle");
  await messages().toEqual(["a needle"]);
  expect(new URL(page.url()).search).toBe("?text=needle");
});

test("markup stays text in the list, the details and the trace", async () => {
  const markup = '</script><img src=x onerror="document.title=1"><i>hi</i>';
  const dev = await receiver();
  await dev.log([[1, markup, { span: 1, [markup]: markup, stack: markup }]], markup, markup);
  await dev.trace([[1, undefined, markup, 0, 2]]);
  const { page, texts, messages } = await visit(`${dev.url}?trace=${TRACE}`);
  await messages().toEqual([markup]);
  await page.locator(".row .message").click();
  await texts(".step b, .headline, .details pre").toEqual([markup, markup, markup]);
  expect(await page.locator("img, i").count()).toBe(0);
});

test("the keyboard moves, opens, searches and switches the theme", async () => {
  const dev = await receiver();
  await dev.log([
    [1, "first", { span: 1 }],
    [2, "second"],
  ]);
  const { page, texts, type, messages } = await visit(dev.url);
  await messages().toHaveLength(2);
  await type("j", "ArrowDown", "Enter", "t");
  await texts(".headline, .step .message").toEqual(["first", "first"]);
  await type("k");
  await texts(".headline").toEqual(["second"]);
  await type("Escape", "Escape", "?");
  await texts("h2").toEqual(["Keys"]);
  await type("Escape");
  await texts("h2").toEqual([]);
  await type("/", "s", "e", "c", "Escape");
  await messages().toEqual(["second"]);
  await type("c", "p");
  await texts(".status").toEqual(["paused"]);
  await messages().toHaveLength(2);

  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  const light = await background();
  await type("d");
  await expect.poll(background).not.toBe(light);
});

test("a lost server is announced, and the page recovers when it is back", async () => {
  const dev = await receiver();
  await dev.log([[1, "before"]]);
  const { texts, messages } = await visit(dev.url);
  await texts(".status").toEqual(["live"]);
  await dev.close();
  await texts("[role=alert]").toEqual([expect.stringContaining("cannot be reached")]);
  await messages().toEqual(["before"]);

  const again = await receiver({ port: Number(new URL(dev.url).port) });
  await again.log([[2, "after"]]);
  await messages().toEqual(["after"]);
  await texts("[role=alert]").toEqual([]);
});

test("100,000 records are paged in and scrolled with a bounded document", async () => {
  const dev = await receiver();
  const send = (from, length) =>
    dev.log(Array.from({ length }, (_, index) => [from + index, `line ${from + index}`]));
  for (let from = 0; from < 100_000; from += 5000) await send(from, 5000);
  const { page, texts, messages } = await visit(dev.url);
  const caption = () => page.locator("figcaption").textContent();
  const scrollTo = (top) => page.locator(".list").evaluate((list, top) => list.scrollTo({ top }), top);
  await expect.poll(() => scrollTo(1e9).then(caption), { timeout: 120_000 }).toContain("100,000 records");
  await page.keyboard.press("End");
  await texts("[aria-current=true] .message").toEqual(["line 0"]);

  await scrollTo(26 * 50_000);
  await messages().toContain("line 49999");
  const place = () => page.getByText("line 49999").boundingBox();
  const before = await place();
  await send(100_000, 500);
  await expect.poll(() => page.locator(".list").evaluate((list) => list.scrollTop)).toBe(26 * 50_500);
  await expect.poll(place).toEqual(before);
  expect(await caption()).toContain("100,000 records");
  expect(await page.locator("*").count()).toBeLessThan(1500);
});
