import { context, createContextKey, ROOT_CONTEXT } from "@opentelemetry/api";
import { contextManager, deliveryRuntime } from "@spanlog/otlp";

/** Without a context manager no span is ever active. The first one registered wins, so probe before adding ours. */
export function ensureContextManager(): void {
  const probe = ROOT_CONTEXT.setValue(createContextKey("spanlog probe"), true);
  if (contextManager().with(probe, () => contextManager().active() === probe)) return;
  context.setGlobalContextManager(deliveryRuntime().setup.contextManager());
}
