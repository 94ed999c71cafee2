export { type AdminOptions, admin } from "./admin.ts";
export type * from "./protocol.ts";
export { type DevOptions, startDev } from "./receiver/dev.ts";
export { isLoopback, type ListenOptions, listen, type RunningViewer } from "./receiver/listen.ts";
export type { ReceivedRecord } from "./receiver/logs.ts";
export { ORIGIN_FORM, originOf } from "./receiver/origins.ts";
export type { LogSource, Site, SourceRecord, SourceRequest } from "./site.ts";
export { type WaterfallRow, waterfallOf } from "./waterfall.ts";
