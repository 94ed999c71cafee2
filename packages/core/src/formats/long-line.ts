import type { ByteBuffer } from "../bytes/byte-buffer.ts";
import { platform } from "../platform/platform.ts";
import { truncated } from "../values/limits.ts";
import type { DescribedLine } from "./layout.ts";
import type { Field } from "./line.ts";
import { largestSize, Shortener } from "./shorten.ts";

/** Built-in fields are cut no further than this, which leaves any time, level and id whole. */
const SMALLEST_FIELD = 128;

/** The line with each built-in field changed, or dropped for undefined. */
function mapFields(line: DescribedLine, change: (field: Field) => Field | undefined): DescribedLine {
  const changed = new Map(line.written.map((field) => [field, change(field)]));
  return {
    ...line,
    written: [...changed.values()].filter((field) => field !== undefined),
    fields: Object.fromEntries(
      Object.entries(line.fields).map(([role, field]) => [role, changed.get(field)]),
    ),
  };
}

function shortened(line: DescribedLine, size: number): DescribedLine {
  const forFields = new Shortener(Math.max(size, SMALLEST_FIELD));
  return {
    ...mapFields(line, ({ key, value }) => ({ key, value: forFields.value(value) })),
    attrs: new Shortener(size).group(line.attrs),
  };
}

/** The last resort, when the built-in fields alone are too long. A reader needs a message, so that leaves a marker. */
function withoutLargestField(line: DescribedLine): DescribedLine {
  const marker = truncated("too long");
  const sizeOf = (field: Field): number => platform.utf8Length(JSON.stringify(field));
  const [largest] = line.written.toSorted((a, b) => sizeOf(b) - sizeOf(a));
  const rest = mapFields(line, (field) => {
    if (field !== largest) return field;
    return field === line.fields.msg && field.value !== marker ? { ...field, value: marker } : undefined;
  });
  return { ...rest, attrs: { "…": marker } };
}

/** Replaces the line that `out` holds from `start` on with one of at most `maxBytes`. No user's function runs again. */
export function rewriteWithin(
  maxBytes: number,
  out: ByteBuffer,
  start: number,
  line: DescribedLine,
  write: (line: DescribedLine) => void,
): void {
  function fits(attempt: DescribedLine): boolean {
    out.length = start;
    write(attempt);
    return out.length - start <= maxBytes;
  }
  const size = largestSize(maxBytes, (each) => fits(shortened(line, each)));
  let short = shortened(line, size);
  while (!fits(short) && short.written.length > 0) short = withoutLargestField(short);
}
