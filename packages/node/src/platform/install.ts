import { installPlatform, processState } from "@spanlog/core";
import { builtin, fs } from "../builtin.ts";
import { LIFE } from "../life/index.ts";
import { NODE_DESTINATIONS } from "../output/destinations.ts";
import { printNotice } from "../output/notices.ts";
import { variables } from "../runtimes/deno-permissions.ts";
import { runtime } from "../runtimes/runtime.ts";
import { EarlyRecords } from "./early-records.ts";
import { addFirstReleaseNames } from "./first-release.ts";
import { originalPlace } from "./source-maps.ts";
import { afterTick, clock } from "./timers.ts";

const { AsyncLocalStorage, AsyncResource } = builtin("node:async_hooks");

function workingDirectory(): string | undefined {
  try {
    return process.cwd() + builtin("node:path").sep;
  } catch {
    // It has been deleted.
    return undefined;
  }
}

const asBuffer = (bytes: Uint8Array): Buffer =>
  bytes instanceof Buffer ? bytes : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

addFirstReleaseNames();

installPlatform({
  name: runtime.name,
  variables,
  readText: (path) => fs.readFileSync(path, "utf8"),

  scopes: processState("scope", () => new AsyncLocalStorage()),
  captureAsyncContext() {
    const resource = new AsyncResource("spanlog");
    return (fn) => resource.runInAsyncScope(fn);
  },

  clock,
  afterTick,
  ...LIFE,

  printNotice,
  format: (parts, isOneLine) =>
    builtin("node:util").formatWithOptions(isOneLine ? { breakLength: Infinity } : {}, ...parts),

  originalPlace,
  workingDirectory,

  types: builtin("node:util").types,
  allocate: (size) => Buffer.allocUnsafeSlow(size),
  writeUtf8: (bytes, text, at) => (bytes as Buffer).write(text, at),
  utf8Length: (text) => Buffer.byteLength(text),
  decode: (bytes, encoding, start, end) => asBuffer(bytes).toString(encoding, start, end),

  destinations: NODE_DESTINATIONS,
  beforeDefault: () => new EarlyRecords(),
});
