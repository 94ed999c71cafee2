import type { Values } from "@spanlog/core";
import type { Layer } from "../layer.ts";

/** One line, out of its envelope. */
export interface Opened {
  /** What the envelope says of it, innermost first. */
  readonly layers: readonly Layer[];
  /** The line as text or as fields. Undefined if the layers are all there is to the record. */
  readonly content: string | Values | undefined;
  /** Set where the envelope cuts long lines. Parts of the same stream are joined, up to one that `isLast`. */
  readonly part?: { readonly stream: string; readonly isLast: boolean } | undefined;
}

/** An envelope's fields are copied to each record in it, so one with more keys holds only one. */
export const MAX_SHARED_KEYS = 100;
