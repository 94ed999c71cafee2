/** Takes a queue's batches to be delivered by another queue, and puts their fates in the first one's ledger. */
export interface Relay {
  readonly isOpen: boolean;
  /** The records and the bytes that it has taken, and whose fate is not known yet. */
  readonly count: number;
  readonly bytes: number;
  take(body: Uint8Array, count: number): void;
  update(): void;
}

/** The other end of relays. It calls the queue's `adopt`. */
export interface Inbox {
  /** Brings in all that is on its way. */
  collect(): void;
  /** The ledger has just counted the answer to a request. `order` is undefined if that held no records. */
  onSettled(order: number | undefined, isUnreachable: boolean): void;
  onAbandoned(): void;
}
