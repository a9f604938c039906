import type { FileKey } from './file-key';

/** The entries of a standard encryption dictionary (ISO 32000-2, tables 20 and 21), as plain data. */
export interface SecurityParameters {
  /** R: 2 to 6. */
  revision: number;
  /** The length of the file key. */
  keyBits: number;
  /** O */
  owner: Uint8Array;
  /** U */
  user: Uint8Array;
  /** OE, from revision 5. */
  ownerKey?: Uint8Array;
  /** UE, from revision 5. */
  userKey?: Uint8Array;
  /** Perms, from revision 5. */
  perms?: Uint8Array;
  /** P, signed or unsigned. */
  permissions: number;
  /** The first string of the trailer's ID; empty where there is none. */
  fileId: Uint8Array;
  encryptMetadata: boolean;
}

/** What a right password gives. */
export interface Authentication {
  key: FileKey;
  access: 'owner' | 'user';
}

/** Gives `length` random bytes. */
export type RandomSource = (length: number) => Uint8Array;

/** How a file is to be protected. */
export interface SecurityOptions {
  /** 2: RC4, 40 bits. 3: RC4, 128 bits. 4: RC4 or AES, 128 bits. 6: AES, 256 bits. */
  revision: 2 | 3 | 4 | 6;
  /** When empty, the user's password serves as the owner's too. */
  ownerPassword: string | Uint8Array;
  userPassword: string | Uint8Array;
  /** P, stored as it is given. */
  permissions: number;
  fileId: Uint8Array;
  /** True unless told; revisions 2 and 3 always encrypt metadata. */
  encryptMetadata?: boolean;
  /** The platform's secure source unless told. */
  random?: RandomSource;
}

/** New parameters, and the key that they protect. */
export interface NewSecurity {
  parameters: SecurityParameters;
  key: FileKey;
}

/** P as the key algorithms take it: four bytes, the lowest first. */
export function permissionBytes(permissions: number): Uint8Array {
  return Uint8Array.of(permissions, permissions >> 8, permissions >> 16, permissions >> 24);
}
