// The build puts each of these in a file of its own, which is read at the first call: see scripts/build/on-demand.ts.
import * as jsonExporter from "./json-exporter.ts";
import * as sdkLogs from "./sdk-logs.ts";
import * as sdkTrace from "./sdk-trace.ts";

export const loadJsonExporter = (): typeof jsonExporter => jsonExporter;
export const loadSdkLogs = (): typeof sdkLogs => sdkLogs;
export const loadSdkTrace = (): typeof sdkTrace => sdkTrace;
