import { report } from "../errors/report.ts";
import { resolveNow, snapshot } from "../values/snapshot.ts";
import type { Attrs } from "../values/value.ts";
import { currentScope } from "./scope.ts";
import { unitOf } from "./unit.ts";

/** The notices that were given. Such a call mostly stands on a path that runs over and over. */
const told = /* @__PURE__ */ new Set<string>();

function add(method: "addContext" | "addSummary", attrs: Attrs): void {
  const unit = unitOf(currentScope());
  if (unit?.hasEnded === false) {
    unit[method](snapshot(attrs, resolveNow));
    return;
  }
  const notice =
    unit === undefined
      ? `${method} did nothing, since it was called outside a logged request or a withSpan with "summary"`
      : `${method} did nothing, since its request or job had ended`;
  if (told.has(notice)) return;
  told.add(notice);
  report(unit?.log._traits.onError, notice);
}

/**
 * Puts a copy of `attrs` on the later lines of the current request or job, its closing line included. Groups merge,
 * and a later value wins. It never throws: outside a request or job, it gives one notice.
 *
 * @example
 * ```ts
 * import { addContext } from "spanlog";
 *
 * addContext({ user: { id: 7 } });
 * ```
 */
export function addContext(attrs: Attrs): void {
  add("addContext", attrs);
}

/**
 * Like {@link addContext}, but for the closing line and the span of the request or job only.
 *
 * @example
 * ```ts
 * import { addSummary } from "spanlog";
 *
 * addSummary({ cart: { items: 3, total: 59.97 } });
 * ```
 */
export function addSummary(attrs: Attrs): void {
  add("addSummary", attrs);
}
