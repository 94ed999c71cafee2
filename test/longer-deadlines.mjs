// Loaded before a program, this stretches its timers of 4 to 30 s, such as the 5 s that a bare `shutdown()` waits.
// Shorter timers are pauses and batch delays, which stay as they are.
import { syncBuiltinESMExports } from "node:module";
import timers from "node:timers";

const FROM_MS = 4000;
const STRETCH = 20;
const real = timers.setTimeout;
const stretched = (callback, ms, ...rest) =>
  real(callback, ms >= FROM_MS && ms <= 30_000 ? ms * STRETCH : ms, ...rest);

globalThis.setTimeout = timers.setTimeout = Object.defineProperties(
  stretched,
  Object.getOwnPropertyDescriptors(real),
);
syncBuiltinESMExports();
