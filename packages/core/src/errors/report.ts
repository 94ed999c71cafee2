import { platform } from "../platform/platform.ts";

/** Told of spanlog's own troubles, such as a failed write. It must not log to the handler that failed. */
export type OnError = (error: Error) => void;

const PERIOD_MS = 60_000;
const NOTICES_A_PERIOD = 20;

const told = new Set<string>();
let periodStart = 0;

/** The message of whatever was thrown, which need not be an Error. */
export function messageOf(thrown: unknown): string {
  try {
    const message = (thrown as Error | undefined)?.message;
    return String(typeof message === "string" ? message : thrown).toWellFormed();
  } catch {
    return "unprintable error";
  }
}

function printNotice({ message }: Error, isFinal: boolean): void {
  const now = Date.now();
  if (now - periodStart > PERIOD_MS) {
    periodStart = now;
    told.clear();
  }
  if (told.has(message) || (told.size >= NOTICES_A_PERIOD && !isFinal)) return;
  told.add(message);
  platform.printNotice(`spanlog: ${message.replace(/[^ -~\xa0-\u2027\u202a-\uffff]+/g, " ")}`);
}

let reporting = false;

/** Reports a trouble to `onError`, or else on stderr, rate-limited. Never throws and never recurses. */
export function report(
  onError: OnError | undefined,
  what: string,
  cause?: unknown,
  isFinal: boolean = platform.isExiting(),
): void {
  const error = cause === undefined ? new Error(what) : new Error(`${what}: ${messageOf(cause)}`, { cause });
  const nested = reporting;
  reporting = true;
  try {
    if (nested || onError === undefined) printNotice(error, isFinal);
    else onError(error);
  } catch {
    // There is nowhere left to tell.
  } finally {
    reporting = nested;
  }
}

/** Reports what an output has lost by its end. No later notice would make up for it, so no others crowd it out. */
export function reportFinal(onError: OnError | undefined, what: string): void {
  report(onError, what, undefined, true);
}
