import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import http2, { type Http2ServerRequest, type Http2ServerResponse } from "node:http2";
import type { AddressInfo, Socket } from "node:net";

/** "lose reply" takes the records and resets the connection; a number refuses with that status. */
export type Behaviour = "accept" | "hang" | "reset" | "lose reply" | number;

export interface Receiver {
  url: string;
  behaviour: Behaviour;
  /** The most requests that have awaited their answers at once. */
  mostOpen: number;
  /** Drops every connection and refuses new ones. */
  stop(): Promise<void>;
  /** Listens on the same port again. */
  resume(): Promise<void>;
}

export interface ReceiverOptions {
  /** How long each answer takes, as a round trip would. */
  delayMs?: number;
  /** How much longer a request that was just taken waits for its answer. */
  storeMs?(body: Buffer): number;
  isGrpc?: boolean;
  onRefused?(body: Buffer, status: number): void;
}

/** The gRPC codes that stand for HTTP statuses. Any other refusal is UNAVAILABLE. */
const GRPC_CODES: Record<number, number> = { 200: 0, 401: 16, 404: 12, 500: 13 };
const GRPC_UNAVAILABLE = 14;
/** HTTP/2's first window of 64 KB would make the receiver the limit. */
const WINDOW_BYTES = 16 * 1024 * 1024;
const EMPTY_GRPC_MESSAGE = Buffer.alloc(5);

/** Calls `found` with the position after each `marker`. Text is the same bytes in JSON and protobuf. */
export function scan(body: Buffer, marker: string, found: (end: number) => void): void {
  const bytes = Buffer.from(marker);
  for (let at = body.indexOf(bytes); at >= 0; at = body.indexOf(bytes, at + 1)) found(at + bytes.length);
}

function answer(response: ServerResponse | Http2ServerResponse, status: number, type: string): void {
  response.setHeader("content-type", type);
  if (type.includes("grpc")) {
    response.addTrailers({ "grpc-status": String(GRPC_CODES[status] ?? GRPC_UNAVAILABLE) });
    response.end(status === 200 ? EMPTY_GRPC_MESSAGE : "");
  } else {
    response.statusCode = status;
    response.end(type.includes("json") ? "{}" : "");
  }
}

/** A loopback OTLP receiver that decodes nothing, so that it leaves the processor to what is measured. */
export async function startReceiver(
  take: (body: Buffer, isJson: boolean) => void,
  { delayMs = 0, storeMs, isGrpc = false, onRefused }: ReceiverOptions = {},
): Promise<Receiver> {
  const sockets = new Map<number | undefined, Socket>();
  let open = 0;

  function onRequest(
    request: IncomingMessage | Http2ServerRequest,
    response: ServerResponse | Http2ServerResponse,
  ): void {
    const socket = sockets.get(request.socket.remotePort);
    const chunks: Buffer[] = [];
    request.on("data", (chunk: Buffer) => chunks.push(chunk));
    request.on("end", () => {
      // An HTTP/2 request that was cut off ends too.
      if (request.aborted) return;
      const { behaviour } = receiver;
      const type = request.headers["content-type"] ?? "";
      if (behaviour === "hang") return;
      if (typeof behaviour === "number") onRefused?.(Buffer.concat(chunks), behaviour);
      else if (behaviour !== "reset") take(Buffer.concat(chunks), type.includes("json"));
      receiver.mostOpen = Math.max(receiver.mostOpen, ++open);
      const finish = (): void => {
        open--;
        if (behaviour === "reset" || behaviour === "lose reply") socket?.resetAndDestroy();
        else answer(response, behaviour === "accept" ? 200 : behaviour, type);
      };
      const waitMs = delayMs + (behaviour === "accept" ? (storeMs?.(Buffer.concat(chunks)) ?? 0) : 0);
      if (waitMs > 0) setTimeout(finish, waitMs);
      else finish();
    });
  }

  const server = isGrpc
    ? http2
        .createServer({ maxSessionMemory: 100, settings: { initialWindowSize: WINDOW_BYTES } }, onRequest)
        .on("session", (session) => session.setLocalWindowSize(WINDOW_BYTES))
    : createServer(onRequest);
  server.on("connection", (socket: Socket) => {
    const { remotePort } = socket;
    sockets.set(
      remotePort,
      socket.once("close", () => sockets.delete(remotePort)),
    );
  });
  const listen = async (port: number): Promise<void> => {
    await once(server.listen(port, "127.0.0.1"), "listening");
  };
  await listen(0);
  const { port } = server.address() as AddressInfo;
  const receiver: Receiver = {
    url: `http://127.0.0.1:${port}${isGrpc ? "" : "/v1/logs"}`,
    behaviour: "accept",
    mostOpen: 0,
    stop: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        for (const socket of sockets.values()) socket.destroy();
      }),
    resume: () => listen(port),
  };
  return receiver;
}
