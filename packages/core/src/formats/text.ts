import type { ByteBuffer } from "../bytes/byte-buffer.ts";
import { platform } from "../platform/platform.ts";
import { GROUP, LIST, type Member, type Members, memberOfValue, nameOf } from "../values/members.ts";
import { base64 } from "../values/value.ts";
import { writeJsonMember } from "./json.ts";
import type { ReservedKeys } from "./reserved-keys.ts";
import { type Escapes, writeNumber, writeQuoted } from "./scalars.ts";
import type { Syntax } from "./syntax.ts";

const SPACE = 0x20;
const EQUALS = 0x3d;
const NEWLINE = 0x0a;

const PLAIN_ASCII = /^[!#-<>-~]+$/;
/** Built on first use, since parsing a Unicode class would slow the import. */
let unicode: (Escapes & { readonly needsQuotes: RegExp }) | undefined;

function unicodeRules(): NonNullable<typeof unicode> {
  const unseen = String.raw`\p{C}\p{Z}`;
  unicode ??= {
    // As in slog: empty text, a space, `=`, a quote, or anything that does not print.
    needsQuotes: new RegExp(`^$|[="${unseen}\\ufffd]`, "u"),
    // As in slog, what does not print is escaped rather than left unseen.
    needed: /[^ !#-[\]-~]/,
    beyondJson: new RegExp(`(?! )[${unseen}]`, "gu"),
  };
  return unicode;
}

function writeWord(out: ByteBuffer, text: string, after: number): void {
  if (text.length < 64 && PLAIN_ASCII.test(text)) {
    out.ascii(text);
  } else if (unicodeRules().needsQuotes.test(text)) {
    writeQuoted(out, text.toWellFormed(), after, unicode);
    return;
  } else {
    out.utf8(text);
  }
  out.byte(after);
}

/** logfmt has no lists, so one is written as its JSON. */
function listText(out: ByteBuffer, list: Member): string {
  const start = out.length;
  writeJsonMember(out, list);
  const text = platform.decode(out.bytes, "utf8", start, out.length - 1);
  out.length = start;
  return text;
}

function writePair(out: ByteBuffer, key: string, member: Member, reserved: ReservedKeys | undefined): void {
  const { value } = member;
  if (value === GROUP) {
    writePairs(out, member.inside, `${key}.`, reserved);
    return;
  }
  // The whole dotted key is checked, since a group could otherwise spell `source.file`.
  writeWord(out, reserved === undefined ? key : reserved.escape(key), EQUALS);
  if (typeof value === "number") {
    writeNumber(out, value);
    out.byte(SPACE);
  } else if (value === LIST) {
    writeWord(out, listText(out, member), SPACE);
  } else {
    writeWord(out, ArrayBuffer.isView(value) ? base64(value) : String(value), SPACE);
  }
}

function writePairs(out: ByteBuffer, group: Members, path: string, reserved: ReservedKeys | undefined): void {
  for (let each = group; each !== undefined; each = each.next)
    writePair(out, path + nameOf(each), each, reserved);
}

/** logfmt, with the names of groups in dotted keys. */
export const textSyntax: Syntax = {
  openLine() {},
  field(out, key, value) {
    writePair(out, key, memberOfValue(value), undefined);
  },
  key(out, key) {
    writeWord(out, key, EQUALS);
  },
  text(out, text) {
    writeWord(out, text, SPACE);
  },
  attrs: writePairs,
  openGroup() {},
  closeLine(out, _groups, start) {
    if (out.length > start) out.length--;
    out.byte(NEWLINE);
  },
};
