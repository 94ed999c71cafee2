// Not `{ createRequire }`, which would clash with the usual banner of an ESM bundle.
import { Module } from "node:module";

interface Builtins {
  "node:async_hooks": typeof import("node:async_hooks");
  "node:crypto": typeof import("node:crypto");
  "node:fs": typeof import("node:fs");
  "node:http": typeof import("node:http");
  "node:http2": typeof import("node:http2");
  "node:https": typeof import("node:https");
  "node:os": typeof import("node:os");
  "node:path": typeof import("node:path");
  "node:perf_hooks": typeof import("node:perf_hooks");
  "node:stream": typeof import("node:stream");
  "node:timers": typeof import("node:timers");
  "node:tls": typeof import("node:tls");
  "node:tty": typeof import("node:tty");
  "node:url": typeof import("node:url");
  "node:util": typeof import("node:util");
  "node:worker_threads": typeof import("node:worker_threads");
  "node:zlib": typeof import("node:zlib");
}

/** Loads one of Node's modules on first use, so that importing spanlog does not pay for it. */
export function builtin<Name extends keyof Builtins>(name: Name): Builtins[Name] {
  // getBuiltinModule came with Node 20.16.
  return (process.getBuiltinModule?.(name) ?? Module.createRequire(process.execPath)(name)) as Builtins[Name];
}

/** Importing `node:fs` as a module loads all of Node's streams, which takes longer than the rest of spanlog. */
export const fs: Builtins["node:fs"] = builtin("node:fs");
