import type { Workload } from "../workload.ts";
import { collector } from "./collector.ts";
import { debugOnError } from "./debug-on-error.ts";
import { disabled } from "./disabled.ts";
import { file } from "./file.ts";
import { lines } from "./lines.ts";
import { redact } from "./redact.ts";
import { shapes } from "./shapes.ts";
import { spans } from "./spans.ts";

export const workloads: Record<string, Workload> = {
  collector,
  lines,
  disabled,
  ...shapes,
  file,
  redact,
  debugOnError,
  spans,
};
