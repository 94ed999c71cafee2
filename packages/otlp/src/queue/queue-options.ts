import type { Clock, OnError } from "@spanlog/core";
import type { Outcome, Sender } from "../send/sender.ts";
import type { Signal } from "../signal.ts";
import type { Spool } from "./spool.ts";

export interface QueueOptions {
  readonly signal: Signal;
  readonly sender: Sender;
  readonly spool?: Spool | undefined;
  readonly maxBytes: number;
  /** Undefined unless the user has set it. */
  readonly maxInFlight?: number | undefined;
  /** Of one request. */
  readonly timeoutMs: number;
  readonly batchDelayMs?: number | undefined;
  readonly clock?: Clock | undefined;
  /** Where timers and attempts may die: gives the clock, and is shown each attempt. */
  readonly pacer?: { readonly clock: Clock; watch(sending: Promise<Outcome>): Promise<Outcome> } | undefined;
  readonly onError?: OnError | undefined;
  /** Called when there is new work that an exit would have to save or tell. */
  readonly onWork?: (() => void) | undefined;
}
