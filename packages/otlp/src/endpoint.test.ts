import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inspect } from "node:util";
import * as fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { resolveEndpoint } from "./endpoint.ts";

/** Resolves with variables named by what follows `OTEL_EXPORTER_OTLP_`. */
function resolve(variables, options = {}) {
  const env = Object.fromEntries(Object.entries(variables).map(([k, v]) => [`OTEL_EXPORTER_OTLP_${k}`, v]));
  const warnings = [];
  const { signal: _, ...endpoint } = resolveEndpoint(
    { ...options, onError: (error) => warnings.push(error.message) },
    env,
  );
  return { ...structuredClone(endpoint), warnings };
}

const defaults = {
  url: "http://localhost:4318/v1/logs",
  headers: {},
  protocol: "http/json",
  compression: "none",
  timeoutMs: 10_000,
  tls: {},
  warnings: [],
};

test.each([
  [{}, {}],
  [{ ENDPOINT: "", LOGS_ENDPOINT: " ", HEADERS: "", PROTOCOL: "", TIMEOUT: "", CERTIFICATE: "" }, {}],
  [{ ENDPOINT: "http://c:4318" }, { url: "http://c:4318/v1/logs" }],
  [{ ENDPOINT: "https://c/base/", LOGS_ENDPOINT: "" }, { url: "https://c/base/v1/logs" }],
  [{ ENDPOINT: "http://c/base?tenant=1" }, { url: "http://c/base/v1/logs?tenant=1" }],
  [{ ENDPOINT: "http://c", LOGS_ENDPOINT: "http://d:1" }, { url: "http://d:1/" }],
  [{ LOGS_ENDPOINT: "http://d/in/" }, { url: "http://d/in/" }],
  [
    { ENDPOINT: "http://u:p%40@c" },
    { url: "http://c/v1/logs", headers: { authorization: "Basic dTpwQA==" } },
  ],
  [{ HEADERS: " A = b%20c ,k=x==,p=1+1%," }, { headers: { a: "b c", k: "x==", p: "1+1%" } }],
  [
    { HEADERS: "a=1,b=2", LOGS_HEADERS: "b=3" },
    { headers: { b: "3" }, generalHeaderNames: ["a", "b"] },
  ],
  [{ PROTOCOL: "grpc", LOGS_PROTOCOL: "HTTP/Protobuf" }, { protocol: "http/protobuf" }],
  [{ COMPRESSION: "GZIP" }, { compression: "gzip" }],
  [{ COMPRESSION: "gzip", LOGS_COMPRESSION: "none" }, {}],
  [{ TIMEOUT: "5", LOGS_TIMEOUT: "250" }, { timeoutMs: 250 }],
  [{ TIMEOUT: "0" }, { timeoutMs: 2 ** 31 - 1 }],
  [{ TIMEOUT: "99999999999" }, { timeoutMs: 2 ** 31 - 1 }],
])("the environment %j gives %j", (variables, expected) => {
  expect(resolve(variables)).toEqual({ ...defaults, ...expected });
});

test("code beats the environment", () => {
  const options = { url: "http://code/x", protocol: "http/json", compression: "none", timeoutMs: 7 };
  const variables = { LOGS_ENDPOINT: "http://env", PROTOCOL: "grpc", COMPRESSION: "gzip", TIMEOUT: "1" };
  expect(resolve({ ...variables, HEADERS: "a=env,b=env" }, { ...options, headers: { A: "code" } })).toEqual({
    ...defaults,
    ...options,
    keepsJson: true,
    headers: { a: "code", b: "env" },
  });
});

test.each([
  ["ENDPOINT", "collector:4318"],
  ["LOGS_ENDPOINT", "http://user:s3cret@"],
  ["HEADERS", "Bearer s3cret"],
  ["HEADERS", "authorization: Basic s3cret==,=s3cret"],
  ["LOGS_HEADERS", "a=s3cret%0D%0Ab: c"],
  ["PROTOCOL", "s3cret"],
  ["COMPRESSION", "zstd"],
  ["TIMEOUT", "10s"],
  ["LOGS_TIMEOUT", "-1"],
  ["CLIENT_KEY", "-----BEGIN s3cret"],
  ["CERTIFICATE", import.meta.dirname],
])("%s=%s gives the default and one warning without the value", (name, value) => {
  const result = resolve({ [name]: value });
  expect(result).toEqual({ ...defaults, warnings: [expect.stringContaining(`OTLP_${name} `)] });
  expect(result.warnings[0]).not.toContain("s3cret");
});

test("a wrong value costs only itself", () => {
  const result = resolve({ HEADERS: "a=1,oops,b=2", LOGS_TIMEOUT: "soon", TIMEOUT: "5" });
  expect(result).toMatchObject({ headers: { a: "1", b: "2" }, timeoutMs: 5, warnings: { length: 2 } });
});

test.each([
  [{}, "http://localhost:4317/"],
  [{ ENDPOINT: "http://c:4317" }, "http://c:4317/"],
  [{ ENDPOINT: "https://c", INSECURE: "true" }, "https://c/"],
  [{ ENDPOINT: "http://c:1", INSECURE: "false" }, "http://c:1/"],
  [{ ENDPOINT: "c:4317" }, "https://c:4317/"],
  [{ ENDPOINT: "c" }, "https://c/"],
  [{ ENDPOINT: "c", INSECURE: "true" }, "http://c:4317/"],
  [{ ENDPOINT: "c:80", INSECURE: "TRUE" }, "http://c/"],
  [{ ENDPOINT: "c:1", INSECURE: "true", LOGS_INSECURE: "false" }, "https://c:1/"],
  [{ ENDPOINT: "http://c:4318", LOGS_ENDPOINT: "[::1]:2", LOGS_INSECURE: "true" }, "http://[::1]:2/"],
  [{ ENDPOINT: "dns:///c.svc:4317" }, "https://c.svc:4317/"],
])("grpc with %j goes to %s", (variables, url) => {
  expect(resolve({ PROTOCOL: "grpc", ...variables })).toEqual({ ...defaults, protocol: "grpc", url });
});

test.each([
  [{ LOGS_ENDPOINT: "http://c:1/v1/logs" }, "http://c:1/v1/logs"],
  [{ ENDPOINT: "https://c/otlp" }, "https://c/otlp/v1/logs"],
  [{ ENDPOINT: "http://c:4318" }, "http://c:4318/v1/logs"],
])("grpc from the environment gives way to %j, with one warning that says what to set", (variables, url) => {
  expect(resolve({ PROTOCOL: "grpc", ...variables })).toEqual({
    ...defaults,
    url,
    warnings: [expect.stringMatching(/OTLP_PROTOCOL is grpc.*4318.*LOGS_PROTOCOL.*4317/)],
  });
});

test("grpc in code holds whatever the URL", () => {
  const expected = { ...defaults, protocol: "grpc", url: "http://c:4318/" };
  expect(resolve({}, { protocol: "grpc", url: "http://c:4318/v1/logs" })).toEqual(expected);
  expect(() => resolve({}, { protocol: "grpc", url: "unix:/run/otel" })).toThrow(
    /"url" must be a host and port/,
  );
});

test.each([
  ["url", "ftp://user:s3cret@host"],
  ["headers", { "s3cret name": "x" }],
  ["headers", { a: "s3cret\r\nb: c" }],
  ["headers", { a: undefined }],
  ["headers", "a=s3cret"],
  ["headers", new Map([["a", "s3cret"]])],
  ["protocol", "http"],
  ["compression", true],
  ["timeoutMs", Number.NaN],
  ["timeoutMs", "5"],
])("the option %s: %j throws without the value", (name, value) => {
  const withoutSecret = expect.toSatisfy((error) => !inspect(error).includes("s3cret"));
  expect(() => resolve({}, { [name]: value })).toThrow(`"${name}"`);
  expect(() => resolve({}, { [name]: value })).toThrow(withoutSecret);
});

test("the TLS variables name PEM files", () => {
  const dir = mkdtempSync(join(tmpdir(), "spanlog-"));
  onTestFinished(() => rmSync(dir, { recursive: true }));
  const file = (name, text = `-----BEGIN ${name}`) => {
    writeFileSync(join(dir, name), text);
    return join(dir, name);
  };
  const { tls } = resolve({
    CERTIFICATE: file("general"),
    LOGS_CERTIFICATE: file("ca"),
    CLIENT_CERTIFICATE: file("cert"),
    LOGS_CLIENT_KEY: file("key"),
  });
  expect(tls).toEqual({ ca: "-----BEGIN ca", cert: "-----BEGIN cert", key: "-----BEGIN key" });
  expect(resolve({ CERTIFICATE: file("other", "text") }).warnings).toEqual([expect.stringContaining("PEM")]);
});

test("any printable header value survives percent-encoding", async () => {
  await fc.assert(
    fc.property(fc.string(), (value) => {
      expect(resolve({ HEADERS: `a=${encodeURIComponent(value)},b=1` }).headers).toEqual({
        a: value,
        b: "1",
      });
    }),
  );
});
