export {
  type BufferedHandler,
  type BufferedOptions,
  type BufferedStats,
  bufferedHandler,
} from "./buffered.ts";
export { detach } from "./detach.ts";
export {
  type Recorder,
  type RecorderEntry,
  type RecorderOptions,
  type RecorderPage,
  type RecorderStats,
  recorderHandler,
} from "./recorder.ts";
export { replay } from "./replay.ts";
export { type Bounds, boundRules, DEFAULT_MAX_BYTES, Ring, type Slot } from "./ring.ts";
