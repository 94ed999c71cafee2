import { type Handler, Level, type LogRecord, targetsOf, WrappingHandler } from "@spanlog/core";
import type { Written } from "./uncaught.ts";

/** One of the outputs of a `setup`. Other calls of `setup` may write to the same places. */
export interface SetupOutput {
  readonly handler: Handler;
  /** The service that its records name, if they name one. */
  readonly service: string | undefined;
  /** The places where its records end up. */
  targets(): readonly unknown[];
  /** A handler that writes only to these targets, as far as that is possible. */
  handlerFor?(targets: readonly unknown[]): Handler;
}

export function outputOf(handler: Handler, service?: string): SetupOutput {
  return { handler, service, targets: () => targetsOf(handler) };
}

class NoRepeatHandler extends WrappingHandler {
  readonly #output: SetupOutput;
  readonly #written: Written;

  constructor(output: SetupOutput, written: Written) {
    super(output.handler);
    this.#output = output;
    this.#written = written;
  }

  handle(record: LogRecord): void {
    // The lines that `debugOnError` held come this way too.
    const isTheRecord = record.level === Level.fatal;
    (isTheRecord ? this.#claim() : this.next)?.handle(record);
  }

  protected around(next: Handler): Handler {
    return new NoRepeatHandler({ ...this.#output, handler: next }, this.#written);
  }

  #claim(): Handler | undefined {
    const output = this.#output;
    const open = output.targets().filter((target) => this.#written.claim(target, output.service));
    return open.length === 0 ? undefined : (output.handlerFor?.(open) ?? this.next);
  }
}

/** The output without the fatal record of an uncaught error, where another `setup` has written that already. */
export function withoutRepeat(output: SetupOutput, written: Written): SetupOutput {
  return { ...output, handler: new NoRepeatHandler(output, written) };
}
