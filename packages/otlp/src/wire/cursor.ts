/** The bytes are not the protobuf message that was expected. */
export class DecodeError extends Error {
  override name = "DecodeError";
}

/** The low three bits of a field's tag. */
export const WireType = { varint: 0, fixed64: 1, delimited: 2, fixed32: 5 } as const;

/** A position in protobuf bytes. Every read that would pass `end` throws a `DecodeError`. */
export class Cursor {
  readonly bytes: Uint8Array;
  /** The same memory, for reading several bytes at once. */
  readonly view: DataView;
  position = 0;
  /** Where the message being read ends. */
  end: number;
  /** How many more messages may be read. Two bytes can be a message, which takes far more as an object. */
  messagesLeft = Infinity;

  constructor(body: Uint8Array) {
    this.bytes = body;
    this.view = new DataView(body.buffer, body.byteOffset, body.byteLength);
    this.end = body.byteLength;
  }

  fail(fault: string): never {
    throw new DecodeError(`Invalid protobuf at byte ${this.position}: ${fault}`);
  }

  /** Steps over so many bytes, and gives the position of the first. */
  take(length: number): number {
    const start = this.position;
    if (length > this.end - start) this.fail("a field runs past the end of its message");
    this.position = start + length;
    return start;
  }

  /** A varint, exact up to 2^53. */
  varint(): number {
    let value = 0;
    for (let count = 0, scale = 1; count < 10; count++, scale *= 128) {
      const byte = this.bytes[this.take(1)] as number;
      value += (byte & 0x7f) * scale;
      if (byte < 0x80) return value;
    }
    return this.fail("a number is longer than ten bytes");
  }

  /** A varint as a signed 64-bit integer: a bigint only where a number might not be exact. */
  int64(): number | bigint {
    const start = this.position;
    const rough = this.varint();
    if (rough <= Number.MAX_SAFE_INTEGER) return rough;
    let exact = 0n;
    for (let at = this.position - 1; at >= start; at--) {
      exact = (exact << 7n) | BigInt((this.bytes[at] as number) & 0x7f);
    }
    return BigInt.asIntN(64, exact);
  }

  /** A field's number, shifted left by three, and its wire type. */
  tag(): number {
    const tag = this.varint();
    if (tag < 8 || tag > 0xffffffff) this.fail("a field's number is out of range");
    return tag;
  }

  /** Steps over a length and its content, and gives the position of the content. */
  delimited(): number {
    return this.take(this.varint());
  }

  /** Steps over the value that follows this tag. */
  skip(tag: number): void {
    const wireType = tag & 7;
    if (wireType === WireType.varint) this.varint();
    else if (wireType === WireType.fixed64) this.take(8);
    else if (wireType === WireType.delimited) this.delimited();
    else if (wireType === WireType.fixed32) this.take(4);
    else this.fail(`wire type ${wireType} is not used in OTLP`);
  }
}

/** A cursor at the value of a message's first field with this tag. */
export function cursorAtField(message: Uint8Array, wanted: number): Cursor | undefined {
  for (const cursor = new Cursor(message); cursor.position < cursor.end; ) {
    const tag = cursor.tag();
    if (tag === wanted) return cursor;
    cursor.skip(tag);
  }
  return undefined;
}
