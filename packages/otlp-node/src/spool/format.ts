import type { SignalName } from "@spanlog/otlp";

/** One version of one signal's files, as docs/spool.md describes it. A spool leaves the files of any other alone. */
export interface SpoolFormat {
  /** What the name of an owner's directory begins with. */
  readonly prefix: string;
  /** What a batch file's name ends with. */
  readonly extension: string;
  /** The first eight bytes of a batch file. */
  readonly magic: string;
}

export const FORMATS: Record<SignalName, SpoolFormat> = {
  logs: { prefix: "spanlog-v1-", extension: ".v1", magic: "SPANLOG\x01" },
  traces: { prefix: "spanlog-spans-v1-", extension: ".spans-v1", magic: "SPANTRC\x01" },
};
