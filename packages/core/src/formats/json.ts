import type { ByteBuffer } from "../bytes/byte-buffer.ts";
import { KeptBytes } from "../bytes/kept-bytes.ts";
import { type Key, keyOf } from "../values/keys.ts";
import { LIST, type Member, type Members, memberOfValue } from "../values/members.ts";
import { base64, type Value } from "../values/value.ts";
import type { ReservedKeys } from "./reserved-keys.ts";
import { writeNumber, writeQuoted } from "./scalars.ts";
import type { Syntax } from "./syntax.ts";

const COMMA = 0x2c;
const COLON = 0x3a;
const OPEN_LIST = 0x5b;
const CLOSE_LIST = 0x5d;
const OPEN_GROUP = 0x7b;
const CLOSE_GROUP = 0x7d;
const NEWLINE = 0x0a;

/** Writes `bracket` over the last member's comma, then the byte `after`. */
function close(out: ByteBuffer, bracket: number, after: number): void {
  const bytes = out.reserve(2);
  let at = out.length;
  if (bytes[at - 1] === COMMA) at--;
  bytes[at++] = bracket;
  bytes[at++] = after;
  out.length = at;
}

function writeKey(out: ByteBuffer, key: Key): void {
  if (key.json !== undefined) {
    key.json.appendTo(out);
    return;
  }
  const start = out.length;
  writeQuoted(out, key.name, COLON);
  key.json = new KeptBytes().keep(out, start);
}

function writeMembers(out: ByteBuffer, first: Members, reserved: ReservedKeys | undefined): void {
  for (let each = first; each !== undefined; each = each.next) {
    const { key } = each;
    if (key !== undefined) writeKey(out, reserved === undefined ? key : reserved.escapeKey(key, each));
    writeJsonMember(out, each);
  }
}

/** Writes a member's value as JSON, followed by a comma. */
export function writeJsonMember(out: ByteBuffer, { value, inside }: Member): void {
  if (typeof value === "string") {
    writeQuoted(out, value, COMMA);
  } else if (typeof value === "number") {
    writeNumber(out, value);
    out.byte(COMMA);
  } else if (typeof value === "symbol") {
    out.byte(value === LIST ? OPEN_LIST : OPEN_GROUP);
    writeMembers(out, inside, undefined);
    close(out, value === LIST ? CLOSE_LIST : CLOSE_GROUP, COMMA);
  } else if (typeof value === "boolean" || value === null) {
    out.ascii(value ? "true," : value === null ? "null," : "false,");
  } else {
    writeQuoted(out, base64(value), COMMA);
  }
}

export function writeJsonValue(out: ByteBuffer, value: Value): void {
  writeJsonMember(out, memberOfValue(value));
}

/** One JSON object a line. */
export const jsonSyntax: Syntax = {
  openLine(out) {
    out.byte(OPEN_GROUP);
  },
  field(out, key, value) {
    writeKey(out, keyOf(key));
    if (typeof value === "string") writeQuoted(out, value, COMMA);
    else writeJsonValue(out, value);
  },
  key(out, key) {
    writeKey(out, keyOf(key));
  },
  text(out, text) {
    writeQuoted(out, text, COMMA);
  },
  attrs(out, attrs, path, reserved) {
    writeMembers(out, attrs, path === "" ? reserved : undefined);
  },
  openGroup(out, name, path, reserved) {
    writeQuoted(out, path === "" ? reserved.escapeGroup(name) : name, COLON);
    out.byte(OPEN_GROUP);
  },
  closeLine(out, groups) {
    for (let open = groups; open > 0; open--) close(out, CLOSE_GROUP, COMMA);
    close(out, CLOSE_GROUP, NEWLINE);
  },
};
