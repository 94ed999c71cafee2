import { type Destination, STANDARD_ERROR, STANDARD_OUTPUT } from "@spanlog/core";
import { deliveryRuntime } from "@spanlog/otlp";

/** The destination that a configuration names. */
export function openDestination(destination: string | number): Destination {
  if (typeof destination === "number") return destination;
  if (/^stdout$/i.test(destination)) return STANDARD_OUTPUT;
  if (/^stderr$/i.test(destination)) return STANDARD_ERROR;
  return deliveryRuntime().setup.openFile(destination);
}
