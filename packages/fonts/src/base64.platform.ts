import { plainView } from './bytes';

/** Decodes the Base64 in which built-in data is packed. */
export const fromBase64 = (text: string): Uint8Array => plainView(Buffer.from(text, 'base64'));
