import type { Values } from "../../values/value.ts";
import type { Schema } from "../schema.ts";
import { datadogSchema } from "./datadog.ts";
import { ecsSchema } from "./ecs.ts";
import { gcpSchema } from "./gcp.ts";

export const PRESETS = ["gcp", "ecs", "datadog"] as const;

/** A vendor's names and forms for the built-in fields of a JSON line. */
export type Preset = (typeof PRESETS)[number];

export function presetSchema(preset: Preset, resource: Values = {}): Schema {
  return { gcp: gcpSchema, ecs: ecsSchema, datadog: datadogSchema }[preset](resource);
}
