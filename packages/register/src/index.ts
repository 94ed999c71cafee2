import { routePino } from "@spanlog/adapters";
import { createLogger, processState } from "@spanlog/core";
import { latestExport, setupForNow } from "@spanlog/otel";
import { registeredGlobals } from "@spanlog/otlp";
import { tellOfOldPino } from "./old-pino.ts";

const state = processState("register", () => ({ isDone: false }));

function wantsTraces(): boolean {
  const names = process.env.OTEL_TRACES_EXPORTER?.toLowerCase().split(",") ?? [];
  return names.some((name) => name.trim() === "otlp") && registeredGlobals().trace === undefined;
}

/** Runs `setup` from the environment, and has pino's lines exported. Only the first call in a thread does anything. */
export function register(): void {
  if (state.isDone) return;
  state.isDone = true;
  setupForNow({ traces: wantsTraces() });
  // pino has printed its lines, and chosen them by its own level.
  routePino(createLogger(latestExport()));
  tellOfOldPino();
}
