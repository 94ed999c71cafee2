import type { CancelTimer, Clock } from "@spanlog/core";
import type { Deadline } from "../deadline.ts";
import type { Outcome, Sender } from "../send/sender.ts";
import type { Backlog } from "./backlog.ts";
import type { BlockingDrain } from "./blocking-drain.ts";
import type { Dispatcher, Flight } from "./dispatcher.ts";
import { asExport } from "./exporting.ts";

export interface CourierOptions {
  readonly backlog: Backlog;
  readonly dispatcher: Dispatcher;
  readonly sender: Sender;
  readonly clock: Clock;
  /** Given each attempt on the event loop, as it starts. */
  watch(sending: Promise<Outcome>): Promise<Outcome>;
  /** Called after each attempt that the dispatcher has acted on. */
  onSettled(flight: Flight, outcome: Outcome): void;
  /** Called when there is nothing to send just now. */
  onIdle(): void;
}

/** Carries what the dispatcher gives it: on the event loop while the process runs, and without it at exit. */
export class Courier {
  readonly #options: CourierOptions;
  #cancelTimer: CancelTimer | undefined;

  constructor(options: CourierOptions) {
    this.#options = options;
  }

  /** Sends as soon as the dispatcher allows. Never within the log call that filled a batch. */
  wake(): void {
    const { clock, dispatcher } = this.#options;
    this.#cancelTimer ??= clock.after(dispatcher.pauseMs, () => asExport(() => this.#sendNext()));
  }

  /** Cuts our own backoff short. */
  hurry(): void {
    this.#options.dispatcher.hurry();
    this.#sleep();
    this.wake();
  }

  /** Starts requests without waiting for a turn or for one another. What is left goes in the usual way. */
  sendAtOnce(requestBytes: number, totalBytes: number): void {
    const { dispatcher } = this.#options;
    dispatcher.hurry();
    for (let left = totalBytes; left > 0; ) {
      const flight = dispatcher.next(requestBytes);
      if (flight === undefined) return;
      this.#start(flight);
      if (flight.request === undefined) return;
      left -= flight.body.length;
    }
  }

  /** Gives up the attempts in flight, whose records stay in the backlog, and sends no more until it is woken. */
  halt(): void {
    this.#sleep();
    this.#options.dispatcher.recall();
    this.#options.sender.abort?.();
  }

  /** Begins to send without the event loop, until the backlog is empty, the deadline comes or it is of no use. */
  beginBlockingDrain(deadline: Deadline): BlockingDrain | undefined {
    const { backlog, dispatcher, clock, onSettled } = this.#options;
    const sender = this.#options.sender.blocking;
    this.halt();
    if (sender === undefined) return undefined;
    const wait = { order: Infinity, isLast: true, deadline };
    let isHopeless = false;
    dispatcher.waits.add(wait);
    dispatcher.hurry();
    return {
      sender,
      step() {
        const leftMs = deadline() - clock.now();
        const { pauseMs } = dispatcher;
        if (backlog.isEmpty || isHopeless || leftMs <= (dispatcher.isSending ? 0 : pauseMs)) return undefined;
        const flight = dispatcher.next();
        if (flight === undefined) return backlog.isEmpty ? 0 : Math.min(leftMs, pauseMs || leftMs);
        sender.start(flight.body, (outcome) => {
          if (!dispatcher.settle(flight, outcome)) return;
          onSettled(flight, outcome);
          isHopeless = dispatcher.isHopeless;
        });
        return 0;
      },
      end(failure) {
        dispatcher.trouble = failure ?? dispatcher.trouble;
        dispatcher.waits.delete(wait);
        dispatcher.recall();
      },
    };
  }

  #sleep(): void {
    this.#cancelTimer?.();
    this.#cancelTimer = undefined;
  }

  /** One request a turn, since making its JSON holds up the event loop. */
  #sendNext(): void {
    const { dispatcher, onIdle } = this.#options;
    this.#cancelTimer = undefined;
    const isPaused = dispatcher.pauseMs > 0;
    const flight = dispatcher.next();
    if (flight !== undefined || isPaused) this.wake();
    if (flight === undefined) onIdle();
    else this.#start(flight);
  }

  #start(flight: Flight): void {
    const { dispatcher, sender, watch, onSettled } = this.#options;
    void watch(sender.send(flight)).then((outcome) => {
      if (!dispatcher.settle(flight, outcome)) return;
      // The answer may have shortened the pause.
      this.#sleep();
      this.wake();
      onSettled(flight, outcome);
    });
  }
}
