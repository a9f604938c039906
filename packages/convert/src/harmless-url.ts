const HARMLESS_SCHEMES = new Set(['http:', 'https:', 'ftp:', 'mailto:', 'tel:']);

/** The address as a browser would read it, in ASCII; undefined unless following it can run and open nothing. */
export function harmlessUrl(address: string): string | undefined {
  const whole = /^www\./i.test(address) ? `http://${address}` : address;
  if (!URL.canParse(whole)) return undefined;
  const { protocol, href } = new URL(whole);
  // Quotes and backslashes mean something in a word processor's field.
  return HARMLESS_SCHEMES.has(protocol) ? href.replace(/["\\{}<> ]/g, encodeURIComponent) : undefined;
}
