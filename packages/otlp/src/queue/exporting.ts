import { type Context, ROOT_CONTEXT } from "@opentelemetry/api";
import { suppressTracing } from "@opentelemetry/core";
import { type DeliveryStep, type FeedbackGuard, runDeliveryStep } from "@spanlog/core";
import { contextManager } from "../registered.ts";
import type { Sender } from "../send/sender.ts";

const UNTRACED = suppressTracing(ROOT_CONTEXT);

/** A socket keeps the context in which it was opened, and its later users must be traced. */
function untracedDuring(step: DeliveryStep): Context {
  const now = (): Context => (step.isOver ? ROOT_CONTEXT : UNTRACED);
  return {
    getValue: (key) => now().getValue(key),
    setValue: (key, value) => now().setValue(key, value),
    deleteValue: (key) => now().deleteValue(key),
  };
}

/** Runs `fn` where nothing is traced and nothing logged is exported, until it returns or its promise settles. */
export function asExport<T>(fn: () => T, depth?: number): T {
  return runDeliveryStep((step) => contextManager().with(untracedDuring(step), fn), depth);
}

/** A sender each of whose attempts is a step of its own. */
export function guardedSender(sender: Sender, feedback: FeedbackGuard): Sender {
  const send: Sender["send"] = (...args) => asExport(() => sender.send(...args), feedback.nextDepth());
  return Object.create(sender, { send: { value: send } });
}
