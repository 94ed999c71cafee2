import { platform, realClock } from "@spanlog/core";
import type { Lifecycle, Queue, UncaughtErrors, UncaughtMonitor } from "@spanlog/otlp";
import { KEEPALIVE_BYTES, type Page } from "./fetch-transport.ts";

/** What is used of a window. A web worker has no document, and a server that renders the page has neither. */
const host = globalThis as Partial<EventTarget> & { document?: EventTarget & { visibilityState: string } };

/** Small, so that the requests fill the room for `keepalive` well, even as JSON. */
const LAST_REQUEST_BYTES = 4 * 1024;

export const PAGE: Page = { isLeaving: false, keepaliveBytes: 0 };

/** Sends what is queued when the page is hidden, which is the last that a page can count on being told. */
export function pageLifecycle(queue: Queue): Lifecycle {
  const sendAtOnce = (): void => queue.sendAtOnce(LAST_REQUEST_BYTES, KEEPALIVE_BYTES.leaving);
  const onLeaving = (): void => {
    // Until a timer shows that tasks still run, since the application's own listeners may log after this one.
    PAGE.isLeaving = true;
    realClock.after(0, () => {
      PAGE.isLeaving = false;
    });
    sendAtOnce();
  };
  const onVisibility = (): void => {
    if (host.document?.visibilityState === "hidden") onLeaving();
  };
  host.addEventListener?.("pagehide", onLeaving);
  host.document?.addEventListener("visibilitychange", onVisibility);
  return {
    onWork() {
      if (PAGE.isLeaving) platform.afterTick(sendAtOnce);
    },
    flush: (timeoutMs) => queue.flush(timeoutMs),
    shutdown: (timeoutMs) =>
      queue.close(timeoutMs).finally(() => {
        host.removeEventListener?.("pagehide", onLeaving);
        host.document?.removeEventListener("visibilitychange", onVisibility);
      }),
  };
}

let monitor: UncaughtMonitor | undefined;

function onUncaught(event: Event & { error?: unknown; message?: string; reason?: unknown }): void {
  // A script of another origin gives a message and no error.
  if (event.type === "error") monitor?.(event.error ?? event.message, "uncaughtException");
  else monitor?.(event.reason, "unhandledRejection");
}

const UNCAUGHT_EVENTS = ["error", "unhandledrejection"];

export const PAGE_ERRORS: UncaughtErrors = {
  watch(given) {
    monitor = given;
    for (const type of UNCAUGHT_EVENTS) host.addEventListener?.(type, onUncaught);
  },
  unwatch() {
    for (const type of UNCAUGHT_EVENTS) host.removeEventListener?.(type, onUncaught);
  },
};
