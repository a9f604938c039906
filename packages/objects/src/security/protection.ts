import type { EncryptionOptions, WriteOptions } from '@platen/pdf-writer';
import type { EditableDocument } from '../document/editable-document';
import { ModelError } from '../model-error';

type Cipher = EncryptionOptions['cipher'];

const KEY_BITS: Readonly<Record<Cipher, number>> = { 'rc4-40': 40, 'rc4-128': 128, 'aes-128': 128, 'aes-256': 256 };
const RESERVED_BITS = ~0x3f;
const BASIC_RIGHTS = 0x3c;

/** The encryption that a document is saved with: the file's own, until it is changed. A change is not undone. */
export class Protection {
  private change: 'none' | { readonly cipher: Cipher; readonly permissions: number } | undefined = undefined;

  constructor(private readonly document: EditableDocument) {}

  /** For the writer. The passwords are the document's OwnerPassword and UserPassword. */
  get encryption(): WriteOptions['encryption'] {
    if (typeof this.change !== 'object') return this.change ?? 'keep';
    const { ownerPassword, userPassword } = this.document.properties.values;
    return { ...this.change, ownerPassword, userPassword };
  }

  /** The length of the key; 0 without encryption. */
  get keyBits(): number {
    if (this.change) return this.change === 'none' ? 0 : KEY_BITS[this.change.cipher];
    return this.document.changes.file.security?.parameters.keyBits ?? 0;
  }

  /** The user's rights, as /P gives them. */
  get permissions(): number {
    const own = this.change ? undefined : this.document.changes.file.security?.parameters.permissions;
    return (
      own ?? RESERVED_BITS | (typeof this.change === 'object' ? this.change.permissions & BASIC_RIGHTS : BASIC_RIGHTS)
    );
  }

  /** Encrypts from the next save on. @throws ModelError `denied` unless the owner opened it */
  encrypt(cipher: Cipher, ownerPassword: string, userPassword: string, permissions: number): void {
    this.document.requireEdit('own');
    if (ownerPassword === '') throw new ModelError('argument', 'The owner password cannot be empty');
    this.apply({ cipher, permissions }, ownerPassword, userPassword);
  }

  /** @throws ModelError `denied` unless the owner opened it */
  remove(): void {
    this.document.requireEdit('own');
    if (this.keyBits > 0) this.apply('none', '', '');
  }

  private apply(change: Protection['change'], ownerPassword: string, userPassword: string): void {
    const { document } = this;
    this.change = change;
    document.history.isModified = true;
    document.transactions.unrecorded(() => document.properties.store({ ownerPassword, userPassword }));
  }
}
