import { once } from "node:events";
import { createServer } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { logsRequest, receiving, TYPES } from "../dev.ts";
import { launchChromium } from "./chromium.ts";

test("a page sends to the receiver only from an allowed origin, and cannot read from it", async () => {
  const site = createServer((_request, response) =>
    response.setHeader("content-type", "text/html").end("app"),
  );
  await once(site.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => site.close().closeAllConnections());
  const origin = `http://127.0.0.1:${site.address().port}`;
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(origin);
  const statusOf = (url, init = {}) =>
    page.evaluate(
      ([url, init]) =>
        fetch(url, init).then(
          ({ status }) => status,
          () => "blocked",
        ),
      [url, init],
    );

  const body = JSON.stringify(logsRequest([{}]));
  const headers = { "content-type": TYPES.json, authorization: "Bearer s3cret" };
  const post = { method: "POST", body, headers };
  const [closed, open, guarded] = await Promise.all([
    receiving(),
    receiving({ allowedOrigins: [origin] }),
    receiving({ allowedOrigins: [origin], token: "s3cret" }),
  ]);
  expect(await statusOf(`${closed.url}/v1/logs`, post)).toBe("blocked");
  expect(await closed.records()).toEqual([]);
  expect(await statusOf(`${guarded.url}/v1/logs`, post)).toBe(200);
  expect(await statusOf(`${open.url}/api/logs`)).toBe("blocked");
  await page.evaluate(
    ([url, body, type]) => navigator.sendBeacon(url, new Blob([body], { type })),
    [`${open.url}/v1/logs`, body, TYPES.json],
  );
  await expect.poll(() => open.records()).toHaveLength(1);
});
