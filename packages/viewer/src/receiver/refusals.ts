// Most senders drop a refusal in silence, so the receiver tells of it where the developer is looking.
import type { IncomingMessage } from "node:http";
import type { Socket } from "node:net";
import { fitText, harmless, report } from "@spanlog/core";
import { codeOf } from "@spanlog/node";

const MAX_PATH_BYTES = 100;
const MAX_CAUSE_BYTES = 300;

/** `report` limits the rate. The query is left out, since it may hold a secret. */
export function tellRefusal({ method, url = "" }: IncomingMessage, status: number, cause: string): void {
  const path = fitText(url.split("?")[0] ?? "", MAX_PATH_BYTES);
  report(undefined, harmless(`refused ${method} ${path} with ${status}: ${fitText(cause, MAX_CAUSE_BYTES)}`));
}

/** Tells of what Node's parser refuses before there is a request. It ends the socket with its error. */
export function tellUnparsed(socket: Socket): void {
  socket.on("error", (error) => {
    const code = String(codeOf(error));
    // The second is only a sender that went away.
    if (!code.startsWith("HPE_") || code === "HPE_INVALID_EOF_STATE") return;
    const cause =
      code === "HPE_HEADER_OVERFLOW"
        ? "its headers are too large"
        : "it is not plain HTTP/1.1; send to an http:// URL, with OTEL_EXPORTER_OTLP_PROTOCOL=http/protobuf and not grpc";
    report(undefined, `refused a connection: ${cause}`);
  });
}
