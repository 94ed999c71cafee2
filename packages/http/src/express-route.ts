import type { IncomingMessage } from "node:http";
import { percentDecode } from "@spanlog/core";
import { ownSymbol } from "./private-symbols.ts";

const ROUTE_STATE: unique symbol = Symbol("spanlog.route");

interface RouteState {
  /** The whole pattern of the route that matched last. */
  pattern: string | undefined;
  route: { path?: unknown } | undefined;
  /** The routers that the request is in, the innermost last: each one's `baseUrl`, and the pattern of that. */
  readonly mounts: { readonly url: string; readonly pattern: string }[];
}

interface ExpressRequest extends IncomingMessage {
  baseUrl?: string | undefined;
  params?: Record<string, unknown>;
  route?: RouteState["route"];
  [ROUTE_STATE]?: RouteState;
}

type WatchedRequest = ExpressRequest & { [ROUTE_STATE]: RouteState };

/** Puts each parameter's name in the place of the last segments that have its value. */
export function withParameterNames(path: string, params: Record<string, unknown>): string {
  const segments = path.split("/");
  let end = segments.length;
  for (const [name, value] of Object.entries(params).reverse()) {
    const parts = [value].flat();
    const at = segments.findLastIndex(
      (_, start) =>
        start + parts.length <= end &&
        parts.every((part, index) => percentDecode(segments[start + index] ?? "") === part),
    );
    if (at < 0) continue;
    segments.splice(at, parts.length, `${Array.isArray(value) ? "*" : ":"}${name}`);
    end = at;
  }
  return segments.join("/");
}

/** The pattern of the mount path that has just matched `path`. Express keeps it from 5.3 on. */
function mountPattern(req: ExpressRequest, path: string): string {
  const { params = {} } = req;
  if (Object.keys(params).length === 0) return path;
  const key = ownSymbol(req, "router.tracing.matchedRoute");
  const pattern: unknown = key && Reflect.get(req, key);
  if (typeof pattern === "string") return pattern.replace(/\/$/, "");
  return pattern instanceof RegExp ? String(pattern) : withParameterNames(path, params);
}

/** A route that is new since `baseUrl` last changed has matched in the innermost router. */
function noteRoute({ route, [ROUTE_STATE]: state }: WatchedRequest): string | undefined {
  if (route !== state.route && route?.path !== undefined) {
    const base = state.mounts.at(-1)?.pattern ?? "";
    state.route = route;
    state.pattern = route.path === "/" && base ? base : `${base}${String(route.path)}`;
  }
  return state.pattern;
}

const BASE_URL_ACCESSOR: PropertyDescriptor & ThisType<WatchedRequest> = {
  configurable: true,
  enumerable: true,
  get() {
    return this[ROUTE_STATE].mounts.at(-1)?.url;
  },
  set(url: string | undefined) {
    noteRoute(this);
    const { mounts } = this[ROUTE_STATE];
    while (mounts.length > 0 && !url?.startsWith(mounts.at(-1)?.url ?? "")) mounts.pop();
    const outer = mounts.at(-1);
    if (typeof url !== "string" || url === outer?.url) return;
    // With no outer one, the request has left the router that the logger was added to.
    const pattern = outer ? outer.pattern + mountPattern(this, url.slice(outer.url.length)) : url;
    mounts.push({ url, pattern });
  },
};

/**
 * Express forgets a router's mount path and parameters as a request moves on, so each is noted as it matches.
 * Gives a function that tells the route, or nothing outside Express.
 */
export function watchRoute(req: ExpressRequest): (() => string | undefined) | undefined {
  const { baseUrl } = req;
  if (baseUrl === undefined || req[ROUTE_STATE] !== undefined) return undefined;
  const mounts = [{ url: baseUrl, pattern: baseUrl && withParameterNames(baseUrl, req.params ?? {}) }];
  Object.defineProperty(req, "baseUrl", BASE_URL_ACCESSOR);
  req[ROUTE_STATE] = { pattern: undefined, route: undefined, mounts };
  return () => noteRoute(req as WatchedRequest);
}
