// What the forms of HTML share. Whatever comes from the document passes through `escaped` or is made safe at its source.
import type { Picture } from '../page/exported-page';
import type { FontFamily } from '../page/font-family';
import type { LinkTarget } from '../page/links';
import { decimal } from '../rounding';

/** Gives the address of an exported page. */
export type PageAddress = (index: number) => string;

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const FALLBACKS = {
  Arial: 'Arial,Helvetica,sans-serif',
  'Times New Roman': "'Times New Roman',Times,serif",
  'Courier New': "'Courier New',Courier,monospace",
};
/** A multiple of three, so that the parts' Base64 can be joined. */
const BYTES_AT_ONCE = 3 * 2048;
/** A second guard, behind escaping: the page can run no script and fetch nothing. */
const POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'";

export const escaped = (text: string): string => text.replace(/[&<>"]/g, (character) => ENTITIES[character]);
export const points = (length: number): string => `${decimal(length)}pt`;
export const cssColor = (rgb: number): string => `#${rgb.toString(16).padStart(6, '0')}`;
export const pageId = (index: number): string => `page${index + 1}`;

export function cssFamily({ name, standIn }: FontFamily): string {
  return name === standIn ? FALLBACKS[standIn] : `'${name}',${FALLBACKS[standIn]}`;
}

export function hrefOf(target: LinkTarget, addressOf: PageAddress): string {
  return `href="${escaped(typeof target === 'number' ? addressOf(target) : target)}"`;
}

export function imageOf({ format, bytes }: Picture, style: string): string {
  let data = '';
  for (let at = 0; at < bytes.length; at += BYTES_AT_ONCE) {
    data += btoa(String.fromCharCode(...bytes.subarray(at, at + BYTES_AT_ONCE)));
  }
  return `<img alt="" style="${style}" src="data:image/${format};base64,${data}">\n`;
}

export function opening(title: string, language: string | undefined, css: string): string {
  return `<!DOCTYPE html>
<html${language ? ` lang="${escaped(language)}"` : ''}>
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width">
<title>${escaped(title)}</title>
<style>
${css}
</style>
</head>
<body>
`;
}

export const CLOSING = '</body>\n</html>\n';
