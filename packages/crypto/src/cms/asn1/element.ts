// Checked access to what asn1js reads. Whatever is missing or of the wrong type is a CryptoError.
import * as asn1js from 'asn1js';
import { joinBytes, latin1 } from '../../bytes';
import { CryptoError, callLibrary } from '../../error';

/** The universal tags that readers look for. */
export const Tag = { boolean: 1, integer: 2, octetString: 4, sequence: 16 } as const;

const UNIVERSAL = 1;
const CONTEXT = 3;
/** Signatures often carry revocation lists, at some ten values for each revoked certificate. */
const MOST_VALUES = 400_000;

/** One value in BER, with the name of the whole structure for messages. */
export class Element {
  private constructor(
    private readonly block: asn1js.BaseBlock,
    private readonly subject: string,
  ) {}

  /** Reads the first value in `bytes`. What follows it, such as a signature's padding, is ignored. */
  static parse(bytes: Uint8Array, subject: string): Element {
    const failure = `${subject} is not valid ASN.1`;
    const options = { maxNodes: MOST_VALUES, parseEmbedded: false };
    const { offset, result } = callLibrary(failure, () => asn1js.fromBER(new Uint8Array(bytes), options));
    if (/^Maximum/.test(result.error)) throw new CryptoError('unsupported', `${subject} is too large or too deep`);
    if (offset < 0) throw new CryptoError('malformed', failure);
    return new Element(result, subject);
  }

  /** The value as it was stored, with its tag and length. */
  get encoded(): Uint8Array {
    return this.block.valueBeforeDecodeView;
  }

  /** The members of a constructed value. */
  get children(): Element[] {
    const { valueBlock, idBlock } = this.block;
    const members = idBlock.isConstructed && 'value' in valueBlock ? valueBlock.value : undefined;
    if (!Array.isArray(members)) throw this.lacks('a sequence');
    return members.map((member) => new Element(member, this.subject));
  }

  at(index: number): Element {
    const child = this.children.at(index);
    if (!child) throw this.lacks('a member of a sequence');
    return child;
  }

  is(tag: number): boolean {
    return this.block.idBlock.tagClass === UNIVERSAL && this.block.idBlock.tagNumber === tag;
  }

  /** The first member with that universal tag. */
  find(tag: number): Element | undefined {
    return this.children.find((child) => child.is(tag));
  }

  /** The member tagged `[number]`. */
  tagged(number: number): Element | undefined {
    return this.children.find(({ block }) => block.idBlock.tagClass === CONTEXT && block.idBlock.tagNumber === number);
  }

  /** The content. BER lets a string come in pieces, which are joined. */
  get bytes(): Uint8Array {
    const { idBlock, lenBlock } = this.block;
    if (idBlock.isConstructed) return joinBytes(this.children.map((piece) => piece.bytes));
    return this.encoded.subarray(idBlock.blockLength + lenBlock.blockLength);
  }

  /** A BIT STRING's bytes, without its count of unused bits. */
  get bits(): Uint8Array {
    return this.bytes.subarray(1);
  }

  /** The value that an OCTET STRING wraps. */
  unwrap(): Element {
    return Element.parse(this.bytes, this.subject);
  }

  get oid(): string {
    if (!(this.block instanceof asn1js.ObjectIdentifier)) throw this.lacks('an object identifier');
    return this.block.getValue();
  }

  /** A small INTEGER that is not negative. */
  get count(): number {
    if (!this.is(Tag.integer)) throw this.lacks('an integer');
    return this.bytes.reduce((value, byte) => value * 256 + byte, 0);
  }

  get text(): string {
    return this.block instanceof asn1js.BaseStringBlock ? this.block.getValue() : latin1(this.bytes);
  }

  get date(): Date {
    const date = this.block instanceof asn1js.UTCTime && !this.block.error ? this.block.toDate() : undefined;
    if (!date || Number.isNaN(date.getTime())) throw this.lacks('a time');
    return date;
  }

  private lacks(expected: string): CryptoError {
    return new CryptoError('malformed', `${this.subject} is damaged: ${expected} was expected`);
  }
}
