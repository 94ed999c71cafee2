import type { ByteBuffer } from "../bytes/byte-buffer.ts";
import type { Members } from "../values/members.ts";
import type { Value } from "../values/value.ts";
import type { ReservedKeys } from "./reserved-keys.ts";

/**
 * How a one-line format spells its parts. Every field ends in a separator, which closing overwrites,
 * so that the bytes of any run of fields can be kept and copied.
 */
export interface Syntax {
  openLine(out: ByteBuffer): void;
  /** Writes a built-in field. */
  field(out: ByteBuffer, key: string, value: Value): void;
  /** Writes the first half of a built-in field, whose second half is `text`. */
  key(out: ByteBuffer, key: string): void;
  text(out: ByteBuffer, text: string): void;
  /** Writes attributes inside the groups of `path`, which is each group's name and a dot. */
  attrs(out: ByteBuffer, attrs: Members, path: string, reserved?: ReservedKeys): void;
  openGroup(out: ByteBuffer, name: string, path: string, reserved: ReservedKeys): void;
  /** Closes `groups` open groups, none of them empty, and the line that began at `start`. */
  closeLine(out: ByteBuffer, groups: number, start: number): void;
}
