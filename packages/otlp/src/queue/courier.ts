import { type CancelTimer, type Clock, messageOf } from "@spanlog/core";
import type { Deadline } from "../deadline.ts";
import type { BlockingSender, Outcome, Sender } from "../send/sender.ts";
import type { Backlog } from "./backlog.ts";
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

  /** Sends until the backlog is empty, the deadline comes or nobody is there, without the event loop. */
  drainBlocking(deadline: Deadline): void {
    const { dispatcher, sender } = this.#options;
    this.halt();
    if (sender.blocking === undefined) return;
    const wait = { order: Infinity, isLast: true, deadline };
    dispatcher.waits.add(wait);
    dispatcher.hurry();
    try {
      this.#sendBlocking(sender.blocking, deadline);
    } catch (thrown) {
      dispatcher.trouble = messageOf(thrown);
    }
    dispatcher.waits.delete(wait);
    dispatcher.recall();
  }

  #sendBlocking(sender: BlockingSender, deadline: Deadline): void {
    const { backlog, dispatcher, clock, onSettled } = this.#options;
    let isHopeless = false;
    while (!backlog.isEmpty && !isHopeless) {
      const leftMs = deadline() - clock.now();
      const { pauseMs } = dispatcher;
      if (leftMs <= (dispatcher.isSending ? 0 : pauseMs)) return;
      const flight = dispatcher.next();
      if (flight === undefined) sender.wait(backlog.isEmpty ? 0 : Math.min(leftMs, pauseMs || leftMs));
      else {
        sender.start(flight.body, (outcome) => {
          if (!dispatcher.settle(flight, outcome)) return;
          onSettled(flight, outcome);
          isHopeless = dispatcher.isUnreachable;
        });
      }
    }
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
