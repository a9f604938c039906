import type { RandomSource } from '@platen/crypto';

/** New encryption by the standard security handler (ISO 32000-2, 7.6.4). */
export interface EncryptionOptions {
  /** Revisions 2, 3, 4 and 6 of the handler. Only `aes-256` is still considered safe. */
  readonly cipher: 'rc4-40' | 'rc4-128' | 'aes-128' | 'aes-256';
  readonly ownerPassword: string | Uint8Array;
  /** Empty unless given: the file then opens unasked, with the user's rights. */
  readonly userPassword?: string | Uint8Array;
  /** The user's rights, as a sum of `Permission` bits; all unless given. Other bits are ignored. */
  readonly permissions?: number;
}

/** What a user may do. The finer rights of later revisions (filling, assembling, printing well) follow these. */
export const Permission = { Print: 4, Modify: 8, Copy: 16, Annotate: 32 } as const;

/** What every way of writing a file can be told. */
export interface WriteOptions {
  /** `keep` unless given. */
  readonly encryption?: 'keep' | 'none' | EncryptionOptions;
  /** Whether new streams that have no filter are compressed; true unless given. */
  readonly compress?: boolean;
  /** For keys, salts and initialization vectors; the platform's secure source unless given. */
  readonly random?: RandomSource;
}

/** How a document is saved. The same document and options give the same bytes, unless encryption draws on `random`. */
export interface SaveOptions extends WriteOptions {
  /**
   * - `full`, the default, writes what can be reached from the trailer, and nothing else
   * - `linearized` does so in the order that lets page 1 show before the rest has arrived
   * - `incremental` appends the changes to the file's own bytes, in its own xref form
   */
  readonly mode?: 'full' | 'incremental' | 'linearized';
  /** Which objects go into object streams. `keep`, the default, uses them if the file does. */
  readonly objectStreams?: 'keep' | 'all' | 'none';
  /** A table rules out object streams. Unless given, it is a stream if the file has one or object streams need it. */
  readonly xref?: 'table' | 'stream';
  /** Parses every object and spells it anew, where otherwise an unchanged one is copied as bytes. */
  readonly normalize?: boolean;
}
