// Where in a value the walk is, as far as that changes a rule. A place is a sum of these flags.
import { isCredentialName, isSecretParameter } from "./secret-names.ts";

/** Inside an error, where credentials are masked. */
export const GUARDED = 1;
/** Inside an array, where objects are data rather than groups: none vanishes or is inlined. */
export const IN_LIST = 2;
/** Inside the request or the response that an error holds, where a bare `token` is a credential too. */
export const IN_EXCHANGE = 4;
/** Among that request's query parameters. */
const IN_QUERY = 8;

const EXCHANGE_KEYS = new Set(["config", "options", "request", "response", "headers"]);
const QUERY_KEYS = new Set(["params", "searchParams", "query", "qs"]);

/** The place of what lies under a key of a guarded object. */
export function placeUnder(key: string, place: number): number {
  if (EXCHANGE_KEYS.has(key)) return place | IN_EXCHANGE;
  return place & IN_EXCHANGE && QUERY_KEYS.has(key) ? place | IN_QUERY : place;
}

/** Whether a member of a guarded object is masked. An empty value or a switch gives nothing away. */
export function isCredential(key: string, raw: unknown, place: number): boolean {
  if (raw === undefined || raw === null || raw === "" || typeof raw === "boolean") return false;
  if (place & IN_QUERY) return isSecretParameter(key);
  // A bare "token" in an error is a parser's as often as a client's.
  return key === "token" ? (place & IN_EXCHANGE) !== 0 : isCredentialName(key);
}
