import { once } from "node:events";
import { createServer } from "node:net";
import grpc from "@grpc/grpc-js";
import protobuf from "protobufjs";
import { decodeLogs } from "./otlp-wire.ts";

export const { status: codes } = grpc;

const { root } = protobuf.parse(`
  syntax = "proto3";
  message Response { Partial partialSuccess = 1; }
  message Partial { int64 rejectedLogRecords = 1; string errorMessage = 2; }
  message Status { int32 code = 1; repeated Any details = 3; }
  message Any { string typeUrl = 1; bytes value = 2; }
  message RetryInfo { Duration delay = 1; }
  message Duration { int64 seconds = 1; int32 nanos = 2; }
`);
const encode = (type, value) => Buffer.from(root.lookupType(type).encode(value).finish());
const asBytes = (bytes) => bytes;

export const EXPORT = {
  path: "/opentelemetry.proto.collector.logs.v1.LogsService/Export",
  requestStream: false,
  responseStream: false,
  requestDeserialize: asBytes,
  responseSerialize: asBytes,
};

/** The code that a collector gives over gRPC where it would give this status over HTTP. */
const CODES_BY_STATUS = {
  400: codes.INVALID_ARGUMENT,
  401: codes.UNAUTHENTICATED,
  403: codes.PERMISSION_DENIED,
  404: codes.UNIMPLEMENTED,
  413: codes.RESOURCE_EXHAUSTED,
  429: codes.UNAVAILABLE,
  502: codes.UNAVAILABLE,
  503: codes.UNAVAILABLE,
  504: codes.UNAVAILABLE,
};

export function codeOf(status = 200) {
  if (status <= codes.UNAUTHENTICATED) return status;
  return status < 300 ? codes.OK : (CODES_BY_STATUS[status] ?? codes.INTERNAL);
}

/** The trailers that carry a RetryInfo. */
export function retryInfo(code, delayMs) {
  const delay = { seconds: Math.floor(delayMs / 1000), nanos: (delayMs % 1000) * 1e6 };
  const detail = {
    typeUrl: "type.googleapis.com/google.rpc.RetryInfo",
    value: encode("RetryInfo", { delay }),
  };
  const trailers = new grpc.Metadata();
  trailers.set("grpc-status-details-bin", encode("Status", { code, details: [detail] }));
  return trailers;
}

function credentialsOf(tls) {
  if (!tls) return grpc.ServerCredentials.createInsecure();
  const pair = { private_key: Buffer.from(tls.key), cert_chain: Buffer.from(tls.cert) };
  return grpc.ServerCredentials.createSsl(tls.ca ? Buffer.from(tls.ca) : null, [pair], tls.requestCert);
}

/**
 * Starts an OTLP/gRPC receiver, a grpc-js server, on a free loopback port. It has the shape of `startReceiver`.
 *
 * - `url` and `origin` are the same.
 * - `records` holds what was answered with OK, and `requests` every
 *   `{ path, headers, body, records, deadline, peer, status, code, error }`.
 * - `behaviour` is `{ status, message, retryAfterMs, body }`, `"hang"`, `"reset"`, or a function, maybe async, from
 *   the request and its index to one of those. `status` is a gRPC code, or an HTTP status that stands for its like.
 *   `body` may hold a `partialSuccess`. Undefined accepts.
 * - `stop()` drops every connection; `restart()` listens on the same port again.
 * - `tls` is `{ key, cert, ca, requestCert }`, and `options` are those of a grpc-js server.
 */
export async function startGrpcReceiver(behaviour = undefined, tls = undefined, options = {}) {
  const sockets = new Set();

  async function onExport(call, respond) {
    const { request: body, metadata } = call;
    const peer = call.getPeer();
    const path = call.getPath();
    const request = {
      path,
      headers: metadata.getMap(),
      body,
      records: [],
      deadline: call.getDeadline(),
      peer,
    };
    const index = receiver.requests.push(request) - 1;
    let chosen = receiver.behaviour;
    try {
      if (path === EXPORT.path) request.records = decodeLogs(body, "protobuf");
    } catch (error) {
      request.error = error.message;
      chosen = { status: codes.INVALID_ARGUMENT, message: error.message };
    }
    const answer = (typeof chosen === "function" ? await chosen(request, index) : chosen) ?? {};
    if (answer === "hang") return;
    if (answer === "reset")
      return void [...sockets].find(({ remotePort }) => peer.endsWith(`:${remotePort}`))?.resetAndDestroy();

    const code = codeOf(answer.status);
    Object.assign(request, { status: answer.status ?? 200, code });
    if (code === codes.OK) {
      for (const record of request.records) receiver.records.push(record);
      return respond(null, encode("Response", answer.body ?? {}));
    }
    const trailers = answer.retryAfterMs === undefined ? undefined : retryInfo(code, answer.retryAfterMs);
    respond({ code, details: answer.message ?? "", metadata: trailers });
  }

  const server = new grpc.Server({ "grpc.enable_channelz": 0, ...options });
  server.addService({ Export: EXPORT }, { Export: onExport });
  const path = "/opentelemetry.proto.collector.trace.v1.TraceService/Export";
  server.addService({ Export: { ...EXPORT, path } }, { Export: onExport });
  // The sockets are accepted here, so that they can be reset.
  const injector = server.createConnectionInjector(credentialsOf(tls));
  const listener = createServer({ noDelay: true }, (socket) => {
    sockets.add(socket.on("error", () => {}).on("close", () => sockets.delete(socket)));
    injector.injectConnection(socket);
  });

  const listen = (port) => once(listener.listen(port, "127.0.0.1"), "listening");
  await listen(0);
  const { port } = listener.address();
  const origin = `${tls ? "https" : "http"}://127.0.0.1:${port}`;
  const receiver = {
    port,
    origin,
    url: origin,
    records: [],
    requests: [],
    behaviour,
    stop: () =>
      new Promise((resolve) => {
        listener.close(() => resolve());
        for (const socket of sockets) socket.destroy();
      }),
    restart: () => receiver.stop().then(() => listen(port)),
  };
  return receiver;
}
