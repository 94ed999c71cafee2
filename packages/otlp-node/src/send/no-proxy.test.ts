import { expect, test } from "vitest";
import { proxyFor } from "./grpc-socket.ts";

test.each([
  ["http://a.example:4317", "", true],
  ["http://a.example:4317", "*", false],
  ["http://a.example:4317", "b.example, A.example", false],
  ["http://a.example:4317", ".example", false],
  ["http://a.example:4317", "*.example", false],
  ["http://a.example:4317", "ample,10.0.0.0/8", true],
  ["https://a.example", "a.example:443", false],
  ["http://a.example:4317", "a.example:443", true],
  ["http://10.1.2.3:4317", "10.0.0.0/8", false],
  ["http://10.1.2.3:4317", "10.2.0.0/16,10.0.0.0/99,fd00::/8", true],
  ["http://[fd00::1]:4317", "fd00::/8", false],
])("%s with NO_PROXY=%s uses the proxy: %s", (url, NO_PROXY, isUsed) => {
  const proxy = proxyFor(new URL(url), { HTTPS_PROXY: "http://proxy:3128", NO_PROXY });
  expect(proxy?.host).toBe(isUsed ? "proxy:3128" : undefined);
});
