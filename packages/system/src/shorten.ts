import { fitText, type LogRecord, largestSize, Shortener } from "@spanlog/core";

/** The syslog message of a flattened record, in at most `maxBytes`: a daemon may read the excess as a new record. */
export function encodeWithin(
  maxBytes: number,
  record: LogRecord,
  encode: (record: LogRecord) => string,
): { text: string; isShortened: boolean } {
  const fits = (text: string): boolean => Buffer.byteLength(text) <= maxBytes;
  const whole = encode(record);
  if (fits(whole)) return { text: whole, isShortened: false };
  function textAt(size: number): string {
    // syslog's names are ASCII.
    const short = new Shortener(size, "...");
    const { message, logger, attrs } = record;
    return encode(
      record.with({ message: short.text(message), logger: short.text(logger), attrs: short.group(attrs) }),
    );
  }
  const size = largestSize(maxBytes, (each) => fits(textAt(each)));
  return { text: fitText(textAt(size), maxBytes), isShortened: true };
}
