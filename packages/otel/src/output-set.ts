import {
  beHandler,
  check,
  discardHandler,
  FollowingHandler,
  type Handler,
  handlersFrom,
  levelsChanged,
  type OnError,
} from "@spanlog/core";
import { teeHandler } from "@spanlog/handlers";
import { outputOf, type SetupOutput, withoutRepeat } from "./setup-output.ts";
import type { Written } from "./uncaught.ts";

type Outputs = readonly (SetupOutput | undefined)[];

/** The outputs of one `setup`, which change while it runs: the console, the user's handlers, and the export. */
export class OutputSet {
  /** Leads to the outputs of the moment. */
  readonly handler: Handler;
  /** Leads to the export alone. */
  readonly exportHandler: Handler;
  readonly #exportSlot: { handler: Handler } = { handler: discardHandler() };
  readonly #slot: { handler: Handler } = { handler: discardHandler() };
  readonly #onError: OnError | undefined;
  readonly #handlers: Set<SetupOutput>;
  #console: SetupOutput | undefined;
  #export: SetupOutput | undefined;

  constructor(handlers: readonly Handler[], onError: OnError | undefined) {
    this.handler = new FollowingHandler(this.#slot);
    this.exportHandler = new FollowingHandler(this.#exportSlot);
    this.#handlers = new Set(handlers.map((handler) => outputOf(handler)));
    this.#onError = onError;
  }

  /** Puts in place the two outputs that the configuration decides. */
  configure(toConsole: SetupOutput | undefined, toExport: SetupOutput | undefined): void {
    this.#console = toConsole;
    this.#export = toExport;
    this.#exportSlot.handler = toExport?.handler ?? discardHandler();
    this.#use(this.#all());
  }

  /** Returns a function that removes the handler. */
  add(handler: Handler): () => void {
    check("the argument of addHandler", handler, beHandler);
    if (handlersFrom(handler).includes(this.handler))
      throw new TypeError("spanlog: addHandler was given a handler that leads back to the same setup");
    const output = outputOf(handler);
    this.#handlers.add(output);
    this.#use(this.#all());
    return () => {
      if (this.#handlers.delete(output)) this.#use(this.#all());
    };
  }

  /** All but the export, which is flushed and shut down by its own deadline. */
  local(): Handler {
    return this.#tee([this.#console, ...this.#handlers]);
  }

  /** Runs `logUncaught`, whose fatal record skips the places where another `setup` has written it. */
  withoutRepeats(written: Written, logUncaught: () => void): void {
    this.#use(this.#all().map((output) => output && withoutRepeat(output, written)));
    logUncaught();
    this.#use(this.#all());
  }

  #all(): Outputs {
    return [this.#console, ...this.#handlers, this.#export];
  }

  #use(outputs: Outputs): void {
    this.#slot.handler = this.#tee(outputs);
    levelsChanged();
  }

  #tee(outputs: Outputs): Handler {
    const present = outputs.flatMap((output) => output?.handler ?? []);
    return present.length === 1 ? (present[0] as Handler) : teeHandler(present, { onError: this.#onError });
  }
}
