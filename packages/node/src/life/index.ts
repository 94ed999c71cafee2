// The one owner of the process's life. No other source listens to `process` or wraps one of its methods.
import type { Life } from "@spanlog/core";
import { atExit, isExiting } from "./exit-tasks.ts";
import { atNaturalEnd } from "./natural-end.ts";

/** All that an output needs. */
export const LIFE: Life = { isExiting, atExit, atNaturalEnd };

// The rest is for those who wait at an end: an export for its collector, and lines for a full pipe.
export { ExitDeadline } from "./exit-deadline.ts";
export { afterExitListeners } from "./exit-event.ts";
export { isHeldOnlyByBackgroundWrites } from "./idle-loop.ts";
export {
  catchSignals,
  isCatchingSignals,
  prepareSignals,
  type SignalCatch,
  withoutSignals,
} from "./signal-catch.ts";
export { connectSignalRelay, whileBlocked } from "./signal-relay.ts";
export type { SignalRelayData } from "./signal-relay-thread.ts";
export { Stall, sleepOn } from "./stall.ts";
export { stopRequests } from "./stop-requests.ts";
export { UNCAUGHT_ERRORS } from "./uncaught.ts";
