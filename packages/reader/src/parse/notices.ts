import type { Value } from "@spanlog/core";

export type Role = "time" | "level" | "message";

const WITHOUT = {
  time: "such records are shown without one",
  level: "such records count as info",
  message: "such records have an empty one",
} as const;

const quoted = (value: Value): string => JSON.stringify(value).slice(0, 60);

/** The option by its name on the command line and in code. */
export const optionFor = (role: Role): string => `--${role}-key (${role}Key)`;

/** Doubts about lines whose records are still given. Each kind is told once, and a line's doubts together. */
export class Notices {
  readonly #onNotice: ((reason: string) => void) | undefined;
  readonly #told = new Set<string>();
  #waiting: string[] = [];

  constructor(onNotice: ((reason: string) => void) | undefined) {
    this.#onNotice = onNotice;
  }

  missing(role: Role): void {
    this.#add(
      `no ${role}`,
      () => `no ${role} was found, so ${WITHOUT[role]}; name its key with ${optionFor(role)}`,
    );
  }

  plainText(): void {
    this.#add("plain", () => `plain text has no level, so ${WITHOUT.level}`);
  }

  missingKey(role: Role, key: string): void {
    this.#add(
      `${role} key`,
      () => `there is no key ${quoted(key)} for ${optionFor(role)}, so such lines are read as usual`,
    );
  }

  badTime(value: Value, fault: string): void {
    this.#add(
      fault,
      () =>
        `the time ${quoted(value)} ${fault}, so ${WITHOUT.time}; name another key with ${optionFor("time")}`,
    );
  }

  badLevel(value: Value): void {
    this.#add(
      "level",
      () =>
        `the level ${quoted(value)} is unknown, so ${WITHOUT.level}; name another key with ${optionFor("level")}`,
    );
  }

  noOffset(): void {
    this.#add("zone", () => "times have no offset, so they are taken as local; give a zone if they are not");
  }

  /** Ends a line. */
  tell(): void {
    if (this.#waiting.length === 0) return;
    const reason = this.#waiting.join(". Also, ");
    this.#waiting = [];
    this.#onNotice?.(reason);
  }

  #add(kind: string, reason: () => string): void {
    if (this.#told.has(kind)) return;
    this.#told.add(kind);
    this.#waiting.push(reason());
  }
}
