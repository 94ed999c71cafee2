// Importing this package gives the core Node's platform.
import "./platform/install.ts";

export { type ForwardOptions, forwardHandler } from "./bridges/forward.ts";
export { type ReceiveOptions, receiveLogs } from "./bridges/receive.ts";
export { type LogStreamOptions, logStream } from "./bridges/stream.ts";
export { builtin } from "./builtin.ts";
export { hasLapsed, Lease, stamp } from "./lease/lease.ts";
export { codeOf, newOwnerTag, type Owner, ownerInTag, stateOf } from "./lease/owner.ts";
export * from "./life/index.ts";
export { LineSplitter } from "./line-splitter.ts";
export { isGranted } from "./runtimes/deno-permissions.ts";
export { runtime } from "./runtimes/runtime.ts";
