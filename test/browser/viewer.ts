import { startDev } from "spanlog/viewer";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { launchChromium } from "./chromium.ts";

export const TRACE = "4bf92f3577b34da6a3ce929d0e0e4736";
export const START = Date.now() - 600_000;
const SEVERITY = { debug: 5, info: 9, warn: 13, error: 17 };

let browser;

/** Gives the calling file a browser for `visit`. */
export function useBrowser() {
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());
}

/** Opens a page. A script error or a breach of the content security policy fails the test. */
export async function visit(url) {
  const page = await browser.newPage();
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on(
    "console",
    (line) => /Content.Security.Policy|Trusted/i.test(line.text()) && faults.push(line.text()),
  );
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  await page.goto(url);
  const texts = (selector) => expect.poll(() => page.locator(selector).allTextContents());
  const press = (name) => page.getByRole("button", { name, exact: true }).click();
  const type = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  return { page, texts, press, type, messages: () => texts(".row .message") };
}

export const nanos = (ms) => `${START + ms}000000`;
export const spanId = (number) => number && String(number).padStart(16, "0");
export const attributesOf = (attrs) =>
  Object.entries(attrs).map(([key, stringValue]) => ({ key, value: { stringValue } }));

/** A real receiver, and ways to send it lines and spans whose times count from START. */
export async function receiver(options = {}) {
  const dev = await startDev({ port: 0, ...options });
  onTestFinished(() => dev.close());
  const post = async (path, body) => {
    const headers = { "content-type": "application/json" };
    const response = await fetch(new URL(path, dev.url), {
      method: "POST",
      headers,
      body: JSON.stringify(body),
    });
    expect(response.status).toBe(200);
  };
  const resourceOf = (service) => ({
    attributes: attributesOf({ "service.name": service, "host.name": "replica-2" }),
  });
  return {
    ...dev,
    log(lines, service = "shop", name = "app") {
      const logRecords = lines.map(([at, message, { level = "info", span, ...attrs } = {}]) => ({
        timeUnixNano: nanos(at),
        severityNumber: SEVERITY[level],
        body: { stringValue: message },
        attributes: attributesOf(attrs),
        traceId: span && TRACE,
        spanId: spanId(span),
      }));
      const scopeLogs = [{ scope: { name }, logRecords }];
      return post("/v1/logs", { resourceLogs: [{ resource: resourceOf(service), scopeLogs }] });
    },
    trace(rows, service = "shop") {
      const spans = rows.map(([id, parent, name, start, end, more]) => ({
        traceId: TRACE,
        spanId: spanId(id),
        parentSpanId: spanId(parent),
        name,
        startTimeUnixNano: nanos(start),
        endTimeUnixNano: nanos(end),
        ...more,
      }));
      return post("/v1/traces", {
        resourceSpans: [
          { resource: resourceOf(service), scopeSpans: [{ scope: { name: "orm", version: "1.2" }, spans }] },
        ],
      });
    },
  };
}
