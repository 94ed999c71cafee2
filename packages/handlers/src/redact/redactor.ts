import {
  isEmpty,
  isErrorValue,
  isGroup,
  isList,
  type LogRecord,
  owns,
  put,
  type Scope,
  type Snapshot,
  type SpanRedactor,
  snapshot,
  snapshotOfValues,
  type Value,
  type Values,
} from "@spanlog/core";
import { followsSecretName, isSecretPair } from "./named-values.ts";
import { CREDENTIALS, Place } from "./paths.ts";
import { TextPatterns } from "./patterns.ts";

function keysBefore(group: Values, end: string): Record<string, Value> {
  const copy: Record<string, Value> = {};
  for (const key in group) {
    if (key === end) break;
    put(copy, key, group[key] as Value);
  }
  return copy;
}

/** Applies rules to values that have passed the value rules. What has nothing to hide is returned as it is. */
export class Redactor implements SpanRedactor {
  readonly root: Place;
  /** What stands for a secret value; undefined to leave it out. */
  readonly replacement: string | undefined;
  readonly #mask: string;
  readonly #findsNames: boolean;
  readonly #patterns: TextPatterns | undefined;
  #lastScope: Scope | undefined;
  #lastRedactedScope: Scope | undefined;

  constructor(rules: readonly (string | RegExp)[], mask: string, omit: boolean) {
    const patterns = rules.filter((rule) => typeof rule !== "string");
    this.root = Place.root(rules.filter((rule) => typeof rule === "string"));
    this.replacement = omit ? undefined : mask;
    this.#mask = mask;
    const findsNames = rules.includes(CREDENTIALS);
    this.#findsNames = findsNames;
    this.#patterns =
      patterns.length > 0 || findsNames ? new TextPatterns(patterns, findsNames, mask) : undefined;
  }

  text(text: string): string {
    return this.#patterns === undefined ? text : this.#patterns.mask(text);
  }

  redact(attrs: Values): Values {
    return this.attrs(snapshot(attrs), this.root).values;
  }

  attrs(attrs: Snapshot, place: Place): Snapshot {
    const values = this.#group(attrs.values, place, false);
    if (values === attrs.values) return attrs;
    // Masks inside text can make it many times longer, so the limits apply again.
    if (this.#patterns !== undefined) return snapshot(values);
    return snapshotOfValues(values, attrs);
  }

  /** The record's scope, redacted. A run of records gets one object, whose bytes the encoders reuse. */
  scopeOf({ scope, call }: LogRecord): Scope {
    if (scope.attrs.count === 0) return scope;
    if (scope === this.#lastScope) return this.#lastRedactedScope as Scope;
    const attrs = this.attrs(call.resolve(scope.attrs), this.root);
    const redacted = attrs === scope.attrs ? scope : { ...scope, attrs };
    if (!scope.attrs.hasLazy) {
      this.#lastScope = scope;
      this.#lastRedactedScope = redacted;
    }
    return redacted;
  }

  #value(value: Value, place: Place | null, inList: boolean): Value | undefined {
    if (place === null) return this.replacement;
    if (typeof value === "string") return this.text(value);
    if (typeof value !== "object") return value;
    if (isList(value)) return this.#list(value, place);
    if (!isGroup(value)) return value;
    const hidesMessage = isErrorValue(value) && value.message !== "" && place.under("message") === null;
    // A stack repeats its error's message.
    const source = hidesMessage
      ? { ...value, stack: value.stack.split(value.message).join(this.#mask) }
      : value;
    const group = this.#group(source, place, inList);
    return group !== value && !inList && isEmpty(group) ? undefined : group;
  }

  #group(group: Values, place: Place, inList: boolean): Values {
    let copy: Record<string, Value> | undefined;
    let renamed = 0;
    for (const key in group) {
      if (!owns(group, key)) continue;
      const value = group[key] as Value;
      const isNamedSecret = this.#findsNames && key === "value" && isSecretPair(group);
      const shown = this.#value(value, isNamedSecret ? null : place.under(key), inList);
      let name = this.#patterns?.maskKey(key) ?? key;
      if (copy === undefined && shown === value && name === key) continue;
      copy ??= keysBefore(group, key);
      // Two keys may be masked alike.
      if (name !== key && renamed++ > 0 && owns(copy, name)) name = `${name} (${renamed})`;
      if (shown !== undefined) put(copy, name, shown);
    }
    return copy ?? group;
  }

  #list(list: readonly Value[], place: Place): readonly Value[] {
    let copy: Value[] | undefined;
    for (let index = 0; index < list.length; index++) {
      const item = list[index] as Value;
      const isNamedSecret = this.#findsNames && index > 0 && followsSecretName(list, index);
      const shown = this.#value(item, isNamedSecret ? null : place.item(index), true) ?? null;
      if (shown === item) continue;
      copy ??= [...list];
      copy[index] = shown;
    }
    return copy ?? list;
  }
}
