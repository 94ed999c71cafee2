// One request and what came of it, as plain data that can pass between threads.

/** Reading a reply stops once it is past this size, which the specification recommends. */
export const MAX_REPLY_BYTES: number = 4 * 1024 * 1024;

export interface Post {
  readonly url: string;
  /** Over gRPC, this takes the place of the URL's path. */
  readonly grpcMethod: string;
  readonly headers: Readonly<Record<string, string>>;
  /** Not yet compressed. */
  readonly body: Uint8Array;
  readonly gzip: boolean;
  readonly timeoutMs: number;
}

export interface HttpReply {
  readonly status: number;
  readonly contentType?: string | undefined;
  readonly retryAfter?: string | undefined;
  readonly location?: string | undefined;
  readonly body: Uint8Array;
}

export interface GrpcReply {
  readonly code: number;
  readonly message: string;
  /** A google.rpc.Status, or empty. */
  readonly details: Uint8Array;
  readonly body: Uint8Array;
}

/** No reply came. `failure` is the error's code, or else its message. */
export interface Failure {
  readonly failure: string;
}

export type Exchange = HttpReply | GrpcReply | Failure;

/** Carries requests over the network. */
export interface Transport {
  /** Never rejects, and does not keep the process alive. */
  post(post: Post): Promise<Exchange>;
  /** Drops every connection. A later `post` makes a new one. */
  disconnect(): void;
}

/** A transport that works while this thread's event loop stands still. */
export interface BlockingTransport {
  /** Throws an error that names the cause if nothing can be sent. */
  start(post: Post, onEnd: (exchange: Exchange) => void): void;
  /** Blocks for this long at most, until an exchange of any such transport ends. Throws as `start` does. */
  wait(timeoutMs: number): void;
  close(): void;
}
