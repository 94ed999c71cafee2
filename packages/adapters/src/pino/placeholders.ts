import { jsonText } from "@spanlog/core";
import { type Redaction, redactedValue } from "./redaction.ts";

/** An object goes through the value rules and redaction, so that its secrets stay out of the message. */
export const textOfObject = (value: unknown, redactions: readonly Redaction[]): string =>
  jsonText(redactedValue(value, redactions) ?? null);

/** What a placeholder becomes, or undefined where pino leaves it standing. */
function fill(letter: string, value: unknown, redactions: readonly Redaction[]): string | undefined {
  if (letter === "s") return String(value);
  if ("dfi".includes(letter)) {
    if (value === undefined || value === null) return undefined;
    return String(letter === "i" ? Math.floor(Number(value)) : Number(value));
  }
  if (value === undefined) return undefined;
  if (typeof value === "string") return `'${value}'`;
  return typeof value === "function" ? value.name || "<anonymous>" : textOfObject(value, redactions);
}

/** Fills pino's placeholders from the front of `values`, which is left with those that found no place. */
export function fillPlaceholders(
  message: string,
  values: unknown[],
  redactions: readonly Redaction[],
): string {
  if (values.length === 0) return message;
  const unplaced: unknown[] = [];
  const filled = message.replace(/%(.)/gs, (placeholder, letter: string) => {
    if (letter === "%") return "%";
    if (values.length === 0) return placeholder;
    // As in pino, an unknown placeholder still uses up an argument.
    const value = values.shift();
    const text = "sdfijoO".includes(letter) ? fill(letter, value, redactions) : undefined;
    if (text === undefined) unplaced.push(value);
    return text ?? placeholder;
  });
  values.unshift(...unplaced);
  return filled;
}
