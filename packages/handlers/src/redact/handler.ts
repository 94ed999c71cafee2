import {
  type Attrs,
  beHandler,
  check,
  checkOptions,
  copyable,
  type Handler,
  isEmpty,
  type LogRecord,
  MASK,
  mapLazily,
  must,
  platform,
  type Rule,
  type Snapshot,
  type SpanRedactor,
  snapshot,
  WrappingHandler,
} from "@spanlog/core";
import { namesInPath, type Place } from "./paths.ts";
import { Redactor } from "./redactor.ts";

/**
 * A string is a key (`password`) or a path (`user.*.card`), matched at any depth and in any letter case:
 * `*` stands for any part of one key, and `**` for any number of keys. A RegExp masks what it matches in text.
 * `<credentials>` stands for every name whose words name a secret, as a key and in text.
 */
export type RedactRule = string | RegExp;

/** The options of {@link redactHandler}. */
export interface RedactOptions {
  /** What to hide. */
  rules: readonly RedactRule[];
  /** What stands in the place of a secret. `[Redacted]` by default. */
  mask?: string | undefined;
  /**
   * Leaves out what a key or path matches, instead of masking it. Matches in text are still masked. An array's item
   * becomes null. Neither this nor `mask` changes the automatic masking inside errors.
   */
  omit?: boolean | undefined;
}

const beRule: Rule = [
  'a key, a path such as "user.*.card", or a RegExp',
  (rule) => platform.types.isRegExp(rule) || (typeof rule === "string" && namesInPath(rule) !== undefined),
];

class RedactHandler extends WrappingHandler {
  readonly #redactor: Redactor;
  /** The open group's place or, once a group's own name is secret, that name: `next` never opens it. */
  readonly #place: Place | string;

  constructor(next: Handler, redactor: Redactor, place: Place | string) {
    super(next);
    this.#redactor = redactor;
    this.#place = place;
  }

  get spanRedactor(): SpanRedactor {
    return this.#redactor;
  }

  /** The name under which `withSpan` of release bd418ac looks for it. */
  get redactor(): Redactor {
    return this.#redactor;
  }

  handle(record: LogRecord): void {
    const own = record.snapshot;
    const attrs = this.#redact(own);
    const scope = this.#redactor.scopeOf(record);
    const message = this.#hidesKeyOfMessage(record)
      ? (this.#redactor.replacement ?? "")
      : this.#redactor.text(record.message);
    const shown =
      attrs === own && scope === record.scope ? record : copyable(record).withSnapshot(attrs, scope);
    this.next.handle(message === record.message ? shown : shown.with({ message }));
  }

  override withAttrs(attrs: Attrs): Handler {
    return super.withAttrs(mapLazily(snapshot(attrs), (resolved) => this.#redact(resolved).values));
  }

  override withGroup(name: string): Handler {
    if (name === "" || typeof this.#place === "string") return this;
    const place = this.#place.under(name);
    const shown = this.#redactor.text(name);
    return new RedactHandler(place ? this.next.withGroup(shown) : this.next, this.#redactor, place ?? shown);
  }

  protected around(next: Handler): Handler {
    return new RedactHandler(next, this.#redactor, this.#place);
  }

  #hidesKeyOfMessage({ call: { messageKey } }: LogRecord): boolean {
    if (messageKey === undefined) return false;
    return typeof this.#place === "string" || this.#place.under(messageKey) === null;
  }

  #redact(attrs: Snapshot): Snapshot {
    if (typeof this.#place !== "string") return this.#redactor.attrs(attrs, this.#place);
    return isEmpty(attrs.values) ? attrs : snapshot({ [this.#place]: this.#redactor.replacement });
  }
}

/**
 * Hides what the rules match in messages and in call, bound and scoped attributes, before `next` sees it.
 * It reads values as they will be written, after the value rules, and never changes the caller's objects.
 *
 * @example
 * ```ts
 * import { commonSecrets, createLogger, jsonHandler, redactHandler } from "spanlog";
 *
 * const log = createLogger(redactHandler(jsonHandler(), [...commonSecrets, "user.email"]));
 * log.info("signed up", { user: { email: "ann@example.com" } }); // the address reads [Redacted]
 * ```
 */
export function redactHandler(next: Handler, options: RedactOptions | readonly RedactRule[]): Handler {
  check("the first argument of redactHandler", next, beHandler);
  return redactingBy(options)(next);
}

/** Puts one set of rules in front of any number of handlers. */
export function redactingBy(options: RedactOptions | readonly RedactRule[]): (next: Handler) => Handler {
  const given = (Array.isArray(options) ? { rules: options } : options) as RedactOptions;
  checkOptions("redactHandler", given, { rules: must.beArray, mask: must.beText, omit: must.beBoolean });
  const { rules, mask = MASK, omit = false } = given;
  check('option "rules" of redactHandler', rules, must.beArray);
  for (const [index, rule] of rules.entries()) check(`rules[${index}] of redactHandler`, rule, beRule);
  const redactor = new Redactor(rules, mask.toWellFormed(), omit);
  return (next) => new RedactHandler(next, redactor, redactor.root);
}
