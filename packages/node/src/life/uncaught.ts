import { runtime } from "../runtimes/runtime.ts";
import { bunRejections } from "./bun-rejections.ts";

type Monitor = (error: unknown, origin: string) => void;

/** Reports uncaught errors, without changing how the process ends. */
export const UNCAUGHT_ERRORS: Record<"watch" | "unwatch", (monitor: Monitor) => void> = {
  watch(monitor) {
    process.on("uncaughtExceptionMonitor", monitor);
    if (runtime.name === "Bun") bunRejections().watch(monitor);
  },
  unwatch(monitor) {
    process.off("uncaughtExceptionMonitor", monitor);
    if (runtime.name === "Bun") bunRejections().unwatch(monitor);
  },
};
