import { expect, test } from "vitest";
import { isExemptFromProxy } from "./no-proxy.ts";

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
  ["http://[fd00::1]:4317", "fd00:0::1", false],
  ["http://10.1.2.3:4317", "10.1.2.1-10.1.2.9", false],
  ["http://10.1.2.3:4317", "10.1.2.4-10.1.2.9,10.1.2.9-10.1.2.1,10.1.2.1-x", true],
  ["http://my-host.example:4317", "my-host.example", false],
  ["http://a.b.example:4317", "example", false],
])("%s with NO_PROXY=%s uses the proxy: %s", (url, NO_PROXY, isUsed) => {
  expect(isExemptFromProxy(new URL(url), NO_PROXY)).toBe(!isUsed);
});
