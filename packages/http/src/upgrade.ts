import type { ServerResponse } from "node:http";
import type { Socket } from "node:net";

/** A WebSocket server answers on the socket itself, so the response never finishes. This reads that answer's status. */
export function onHandshake(res: ServerResponse, socket: Socket, onStatus: (status: number) => void): void {
  const { write, end } = socket;
  const readingStatus =
    <Method extends (...args: never[]) => unknown>(original: Method) =>
    (...args: Parameters<Method>): unknown => {
      Object.assign(socket, { write, end });
      const result = original.apply(socket, args);
      const [, status] = /^HTTP\/1\.1 (\d{3})/.exec(String(args[0])) ?? [];
      if (status !== undefined && !res.headersSent) onStatus(Number(status));
      return result;
    };
  Object.assign(socket, { write: readingStatus(write), end: readingStatus(end) });
}
