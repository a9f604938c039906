import { attribute } from '../attributes/attribute';

const SESSION = { transient: true };

export const SIGNATURE_ATTRIBUTES = {
  signerName: attribute('text', '', 'The name of the certificate. While it is set, the next save signs.', SESSION),
  storeName: attribute('text', 'My', 'The store that holds the certificate.', SESSION),
  reason: attribute('text', '', 'Why it is signed.', SESSION),
  location: attribute('text', '', 'Where it is signed.', SESSION),
  fileName: attribute('file', null, 'A picture that the signature shows.', SESSION),
  flags: attribute(
    'integer',
    255,
    'What it shows, as a sum of 1 name, 2 reason, 4 location, 8 picture, 32 date and 64 type. With 0 it is invisible.',
    { min: 0, max: 255, ...SESSION },
  ),
  signatureFilter: attribute(
    'text',
    'ETSI.CAdES.detached',
    'Its format: ETSI.CAdES.detached, or adbe.pkcs7.sha1.',
    SESSION,
  ),
  signatureHandler: attribute('text', 'Adobe.PPKLite', 'The handler that its format is written under.', {
    readOnly: true,
    ...SESSION,
  }),
};
