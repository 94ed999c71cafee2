const host = globalThis as unknown as Pick<EventTarget, "addEventListener" | "dispatchEvent">;

/** Whether an event that no listener has cancelled will end the process. */
function isFatal({ type, cancelable }: Event): boolean {
  // `process` is notified of a throw during its event, but of a rejection only afterwards.
  if (type === "error") return cancelable;
  return (
    type === "unhandledrejection" &&
    process.listenerCount("unhandledRejection") + process.listenerCount("uncaughtException") === 0 &&
    !process.hasUncaughtExceptionCaptureCallback()
  );
}

/** Deno emits no `exit` on `Deno.exit()` or on a crash, so this calls `onEnd` then. It changes no outcome. */
export function watchDenoExit(onEnd: () => void): void {
  host.addEventListener("unload", onEnd);
  // A listener could not know whether a later one will cancel the event.
  const { dispatchEvent } = host;
  host.dispatchEvent = (event) => {
    const wasNotCancelled = dispatchEvent.call(globalThis, event);
    if (wasNotCancelled && isFatal(event)) onEnd();
    return wasNotCancelled;
  };
}
