// Serves itself one request, and crashes in the middle of it.
import { createServer, get } from "node:http";
import { requestLogger } from "spanlog/http";
import { setup } from "spanlog/otel";

const { log } = setup({ service: "installed", traces: true, otlp: { exitTimeoutMs: 30_000 } });
const logRequest = requestLogger(log);
const crash = () => {
  throw new Error("in mid-request");
};
const server = createServer((req, res) => logRequest(req, res, () => setImmediate(crash)));
server.listen(0, "127.0.0.1", () => {
  const traceparent = `00-${"ab".repeat(16)}-${"cd".repeat(8)}-01`;
  get({ host: "127.0.0.1", port: server.address().port, headers: { traceparent } });
});
