// Some loggers write a message's template, and its values beside it.
import { isGroup, isList, owns, type Value, type Values } from "@spanlog/core";

/** A template can name one long value many times. Holes past these sizes stay as they are. */
const MAX_TEMPLATE_LENGTH = 64 * 1024;
const MAX_FILLED_LENGTH = 1024 * 1024;

function fill(template: string, holes: RegExp, valueFor: (name: string) => Value | undefined): string {
  if (template.length > MAX_TEMPLATE_LENGTH) return template;
  let room = MAX_FILLED_LENGTH;
  return template.replace(holes, (hole, name: string) => {
    if (hole === "{{" || hole === "}}") return hole.charAt(0);
    const value = room > 0 ? valueFor(name) : undefined;
    if (value === undefined) return hole;
    const text = typeof value === "string" ? value : JSON.stringify(value);
    room -= text.length;
    return text;
  });
}

/** Serilog's `{Name}`, `{@Name}` and `{Name,8:0.00}`. The width and the format are not applied. */
export function fillNamed(template: string, values: Value | undefined): string {
  return fill(template, /\{\{|\}\}|\{[@$]?([\w.]{1,200})(?:[,:][^{}]{0,200})?\}/g, (name) =>
    isGroup(values) && owns(values, name) ? values[name] : undefined,
  );
}

/** SLF4J's `{}`. */
export function fillInOrder(template: string, { arguments: values }: Values): string {
  let next = 0;
  return isList(values) ? fill(template, /\{\}/g, () => values[next++]) : template;
}
