import type { SharedState } from "./shared-state.ts";

const STATE: unique symbol = Symbol.for("spanlog.state.v1");

const host = globalThis as { [STATE]?: Record<string, unknown> };

/**
 * A slot of {@link SharedState}, which `create` makes unless another copy of spanlog has.
 * Where the table leaves a part as `object`, the caller may declare the result with a narrower type.
 */
export function processState<Name extends keyof SharedState, T extends SharedState[Name] = SharedState[Name]>(
  name: Name,
  create: () => NoInfer<T>,
): T {
  host[STATE] ??= {};
  host[STATE][name] ??= create();
  return host[STATE][name] as T;
}
