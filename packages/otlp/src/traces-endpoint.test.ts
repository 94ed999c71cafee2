import { expect, test } from "vitest";
import { tracesEndpoint } from "./traces-endpoint.ts";

const resolve = (options, variables = {}) =>
  tracesEndpoint(
    options,
    Object.fromEntries(
      Object.entries(variables).map(([name, value]) => [`OTEL_EXPORTER_OTLP_${name}`, value]),
    ),
  );
const exporter = { export() {} };

test.for([
  [{}, {}, "http://localhost:4318/v1/traces", "http/json"],
  [{ protocol: "grpc" }, {}, "http://localhost:4317/", "grpc"],
  [{}, { TRACES_PROTOCOL: "grpc" }, "http://localhost:4317/", "grpc"],
  [{ url: "https://a.test/otlp/v1/logs?k=1" }, {}, "https://a.test/otlp/v1/traces?k=1", "http/json"],
  [{ url: "https://a.test/v1/logs" }, { ENDPOINT: "http://b.test" }, "https://a.test/v1/traces", "http/json"],
  [{ url: "a.test:4317", protocol: "grpc" }, {}, "https://a.test:4317/", "grpc"],
  [{ url: "https://a.test/in" }, { ENDPOINT: "http://b.test" }, "http://b.test/v1/traces", "http/json"],
  [
    {},
    { LOGS_ENDPOINT: "http://a.test/v1/logs", LOGS_PROTOCOL: "http/protobuf" },
    "http://a.test/v1/traces",
    "http/protobuf",
  ],
  [
    {},
    { LOGS_ENDPOINT: "http://a.test/v1/logs", ENDPOINT: "http://b.test" },
    "http://b.test/v1/traces",
    "http/json",
  ],
  [
    { url: "https://a.test/v1/logs" },
    { TRACES_ENDPOINT: "http://b.test/in" },
    "http://b.test/in",
    "http/json",
  ],
  [
    { protocol: "http/protobuf" },
    { TRACES_ENDPOINT: "http://b.test:4317", TRACES_PROTOCOL: "grpc" },
    "http://b.test:4317/",
    "grpc",
  ],
  [{ exporter }, { TRACES_ENDPOINT: "http://b.test/in" }, "http://b.test/in", "http/json"],
])("%j with %j sends spans to %s by %s", ([options, variables, url, protocol]) => {
  expect(resolve(options, variables)).toMatchObject({ url, protocol });
});

test.for([[{ url: "https://a.test/in" }], [{ exporter }], [{}, { LOGS_ENDPOINT: "https://a.test/in" }]])(
  "%j with %j names no place for spans",
  ([options, variables]) => expect(resolve(options, variables)).toBeUndefined(),
);

test("the logs' credentials go to the logs' origin only", () => {
  const headers = () => ({ c: "3" });
  const options = { url: "https://user:pw@a.test/v1/logs", headers };
  const variables = { LOGS_HEADERS: "b=2" };
  const all = { headers: { authorization: "Basic dXNlcjpwdw==", b: "2" }, headersFunction: headers };
  expect(resolve(options, variables)).toMatchObject(all);
  expect(resolve(options, { ...variables, TRACES_ENDPOINT: "https://a.test/other" })).toMatchObject(all);
  for (const TRACES_ENDPOINT of [
    "https://b.test/v1/traces",
    "http://a.test/v1/traces",
    "https://a.test:8/",
  ]) {
    const endpoint = resolve(options, { ...variables, TRACES_ENDPOINT });
    expect([endpoint.headers, endpoint.headersFunction]).toEqual([{}, undefined]);
  }
});

test("the variables for traces beat the logs' options", () => {
  const options = { headers: { a: "1" }, compression: "gzip", timeoutMs: 5 };
  expect(resolve(options)).toMatchObject(options);
  const own = resolve(options, { TRACES_HEADERS: "b=2", TRACES_COMPRESSION: "none", TRACES_TIMEOUT: "7" });
  expect([own.headers, own.compression, own.timeoutMs]).toEqual([{ b: "2" }, "none", 7]);
});

test("only a wrong variable for traces is reported, since the logs' delivery reports the others", () => {
  const notices = [];
  resolve(
    { onError: ({ message }) => notices.push(message) },
    { TIMEOUT: "x", HEADERS: "x", TRACES_TIMEOUT: "x" },
  );
  expect(notices).toEqual([expect.stringMatching(/^OTEL_EXPORTER_OTLP_TRACES_TIMEOUT must/)]);
});
