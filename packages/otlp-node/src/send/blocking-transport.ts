import { isMainThread } from "node:worker_threads";
import { messageOf } from "@spanlog/core";
import type { BlockingTransport } from "@spanlog/otlp";
import { withTlsDefaults } from "./connection.ts";
import { ExitThread, mayStartWorkers, type Way } from "./exit-thread.ts";
import { keepSpareDescriptors } from "./spare-descriptors.ts";

/** One thread serves every delivery, since each would take descriptors and time to start. */
let thread: ExitThread | undefined;
let users = 0;

/** Posts from a worker thread while this one waits, which works even during `exit`. The worker starts on first use. */
export function blockingTransport({ protocol, connection, usesTls }: Way): BlockingTransport {
  // Node closes a worker thread's descriptors only if that thread ends well.
  const releaseDescriptors = isMainThread && mayStartWorkers() ? keepSpareDescriptors() : undefined;
  let way: Way | undefined;
  let isOpen = true;
  users++;

  return {
    start(post, onEnd) {
      try {
        thread ??= new ExitThread();
      } catch (cause) {
        throw new Error(`the thread that sends at exit cannot start: ${messageOf(cause)}`, { cause });
      }
      way ??= { protocol, usesTls, connection: usesTls ? withTlsDefaults(connection) : connection };
      thread.post(way, post, onEnd);
    },
    wait: (timeoutMs) => thread?.wait(timeoutMs),
    close() {
      if (!isOpen) return;
      isOpen = false;
      releaseDescriptors?.();
      if (--users > 0) return;
      thread?.stop();
      thread = undefined;
    },
  };
}
