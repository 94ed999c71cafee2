// How `setup` lets the request loggers open spans, without their loading anything of tracing.
import { processState } from "../platform/process-state.ts";
import type { SharedState } from "../platform/shared-state.ts";

/** One opener for each live `setup` with `traces`, the latest last. */
export const serverSpanOpeners = (): SharedState["serverSpanOpeners"] =>
  processState("serverSpanOpeners", () => []);
