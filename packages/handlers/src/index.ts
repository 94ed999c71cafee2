export { type CallStackOptions, callStackHandler } from "./call-stack.ts";
export { type DebugOnErrorOptions, debugOnErrorHandler } from "./debug-on-error.ts";
export {
  type Filter,
  type FilterOptions,
  type FilterSwitches,
  filterHandler,
} from "./filter.ts";
export { beFollowedAttrs } from "./followed.ts";
export { type Middleware, middlewareHandler } from "./middleware.ts";
export { commonSecrets } from "./redact/common-secrets.ts";
export {
  type RedactOptions,
  type RedactRule,
  redactHandler,
  redactingBy,
} from "./redact/handler.ts";
export { type Secret, secret } from "./redact/secret.ts";
export { replacers } from "./replacers.ts";
export { drainSampler, type Sampler, sampleHandler } from "./sample/handler.ts";
export type { SampleOptions } from "./sample/options.ts";
export type { SampleStats } from "./sample/sampling.ts";
export { type Tee, type TeeOptions, teeHandler } from "./tee.ts";
export { type HandlerOverrides, wrapHandler } from "./wrap.ts";
