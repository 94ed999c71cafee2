import { isDeepStrictEqual } from "node:util";
import { check, createLogger, type Handler, type LevelLike, type Logger, must } from "@spanlog/core";
import { showValue } from "./show.ts";

/** One record, as read back from what a handler wrote. */
export interface WrittenRecord {
  message: string;
  level?: LevelLike | undefined;
  /** Milliseconds since 1970, or text that `Date` reads. */
  time?: number | string | undefined;
  logger?: string | undefined;
  traceId?: string | undefined;
  spanId?: string | undefined;
  /** The attributes alone. Groups may be nested objects or dotted keys. The suite logs only strings. */
  attrs: object;
}

/** A new handler at level info, and a way to read back all that it has written. */
export interface OutputUnderTest {
  handler: Handler;
  /**
   * Called after the handler's `flush` or `close`. `JSON.parse` hides a key that was written twice, so check for
   * that here.
   */
  read(): readonly WrittenRecord[] | Promise<readonly WrittenRecord[]>;
}

/** Nested groups as dotted keys. An empty group stays, so that it is noticed. */
function dotted(group: object, path = ""): [string, unknown][] {
  return Object.entries(group).flatMap(([key, value]): [string, unknown][] =>
    typeof value === "object" && value !== null && Object.keys(value).length > 0
      ? dotted(value, `${path}${key}.`)
      : [[path + key, value]],
  );
}

export const dottedAttrs = (attrs: object): Record<string, unknown> => Object.fromEntries(dotted(attrs));

export function expectSame(what: string, found: unknown, wanted: unknown): void {
  if (isDeepStrictEqual(found, wanted)) return;
  throw new Error(`${what}:\n  expected ${showValue(wanted)}\n  found    ${showValue(found)}`);
}

/** One rule's use of one handler. */
export class Trial {
  readonly handler: Handler;
  readonly log: Logger;
  readonly #output: OutputUnderTest;
  readonly #troubles: Error[] = [];
  #isClosed = false;

  constructor(output: OutputUnderTest) {
    this.#output = output;
    this.handler = output.handler;
    this.log = createLogger(output.handler, { onError: (error) => this.#troubles.push(error) });
  }

  /** What has been written, with no flush. Throws what the handler threw, which the logger has caught. */
  async readBack(): Promise<WrittenRecord[]> {
    if (this.#troubles.length > 0) throw this.#troubles[0];
    const records = await this.#output.read();
    check("what read returns", records, must.beArray);
    return [...records];
  }

  /** Flushes, and gives the records, of which there must be `count`. */
  async written(count: number): Promise<WrittenRecord[]> {
    await this.log.flush();
    const records = await this.readBack();
    expectSame("the number of records", records.length, count);
    return records;
  }

  /** Expects one record for each argument, with just those attributes. */
  async expectAttrs(...wanted: object[]): Promise<void> {
    const found = (await this.written(wanted.length)).map(({ attrs }) => dottedAttrs(attrs));
    expectSame("the attributes of each record", found, wanted.map(dottedAttrs));
  }

  /** Expects these messages to have been written, with no flush. */
  async expectMessages(...wanted: string[]): Promise<void> {
    const found = (await this.readBack()).map(({ message }) => message);
    expectSame("the messages", found, wanted);
  }

  /** Closes the handler, once. */
  async close(through: Logger = this.log): Promise<void> {
    if (this.#isClosed) return;
    this.#isClosed = true;
    await through.close();
  }
}
