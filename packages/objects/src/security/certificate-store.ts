import type { SigningIdentity } from '@platen/crypto/cms';
import { registry } from '@platen/fonts';
import { ModelError } from '../model-error';
import { nameKey, nearestName } from '../names';
import { signingSource } from './signing-source.platform';

/** The code that reads certificates, signs and verifies. */
export const signingPart = registry.define('signatures', signingSource);

/** @throws ModelError `failed` in a browser that has not fetched it */
export function signingCode(): typeof import('./signing-code') {
  const code = signingPart.get();
  if (code) return code;
  throw new ModelError('failed', "Signatures are not loaded: call await Preload('signatures') first");
}

/** The certificates that a host has supplied, in stores with names. It is a service of the environment. */
export class CertificateStore {
  private readonly stores = new Map<string, SigningIdentity[]>();

  /** Returns the signer's name. @throws CryptoError */
  add(pfx: Uint8Array, password: string, storeName: string): string {
    const identity = signingCode().readPfx(pfx, password);
    this.stores.set(nameKey(storeName), [identity, ...(this.stores.get(nameKey(storeName)) ?? [])]);
    return identity.name;
  }

  /** The newest certificate of that friendly or common name, if it may sign. @throws ModelError, CryptoError */
  signer(name: string, storeName: string): SigningIdentity {
    const all = this.stores.get(nameKey(storeName)) ?? [];
    const identity = all.find((item) => [item.name, item.certificate.name].map(nameKey).includes(nameKey(name)));
    identity?.checkCanSign();
    if (identity) return identity;
    const nearest = nearestName(
      name,
      all.map((item) => item.name),
    );
    const remedy = nearest === undefined ? 'add one with AddCertificate' : `the nearest is "${nearest}"`;
    throw new ModelError('argument', `The store "${storeName}" has no certificate for "${name}"; ${remedy}`);
  }
}
