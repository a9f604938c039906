// PostScript's tokens (PostScript Language Reference, third edition, 3.2). All output is 7-bit, in short lines.
import { Matrix, type Path, type Rect, Verb } from '@platen/raster';
import { decimal } from '../../rounding';

/** The most bytes that a string holds (appendix B). */
export const LONGEST_STRING = 65535;
const GROUPS_IN_LINE = 15;

/** Turns the unit square over, for samples whose first row is at its top. */
export const FIRST_ROW_ON_TOP = new Matrix(1, 0, 0, -1, 0, 1);

export const numbers = (...values: number[]): string => values.map((value) => decimal(value, 3)).join(' ');

/** A matrix's factors multiply large numbers, so they keep more digits. */
export const matrixOf = (matrix: Matrix): string =>
  `[${matrix.toArray().map((value) => (Number.isFinite(value) ? Number(value.toPrecision(7)) : 0))}]`.replaceAll(
    ',',
    ' ',
  );

export const boxOf = ({ x0, y0, x1, y1 }: Rect): string => `[${numbers(x0, y0, x1, y1)}]`;

/** The red, green and blue of 0xRRGGBB, from 0 to 1. */
export const rgbOf = (rgb: number): string => numbers((rgb >> 16) / 255, ((rgb >> 8) & 255) / 255, (rgb & 255) / 255);

/** Text for a comment: one line of ASCII, as a string. */
export const commentText = (text: string): string =>
  `(${text
    .slice(0, 100)
    .replace(/[^ -~]/g, '?')
    .replace(/[\\()]/g, '\\$&')})`;

/** Bytes in base 85 (3.13.3), with the closing mark. Lines start with a space, lest a spooler take one for a comment. */
export function ascii85(bytes: Uint8Array): string {
  const groups = Math.ceil(bytes.length / 4);
  const text = new Uint8Array(groups * 5 + Math.ceil(groups / GROUPS_IN_LINE) * 2);
  let end = 0;
  for (let group = 0, at = 0; group < groups; group++, at += 4) {
    if (group % GROUPS_IN_LINE === 0) {
      text[end++] = 0x0a;
      text[end++] = 0x20;
    }
    let value = ((bytes[at] << 24) | (bytes[at + 1] << 16) | (bytes[at + 2] << 8) | bytes[at + 3]) >>> 0;
    for (let digit = 4; digit >= 0; digit--, value = Math.floor(value / 85)) text[end + digit] = 33 + (value % 85);
    end += 5;
  }
  return `${new TextDecoder().decode(text.subarray(0, end - (groups * 4 - bytes.length)))}~>`;
}

/** The operators that build `path`, moved by `matrix`. */
export function pathOf({ verbs, verbCount, coords }: Path, { a, b, c, d, e, f }: Matrix, places = 3): string {
  const point = (x: number, y: number) =>
    `${decimal(a * x + c * y + e, places)} ${decimal(b * x + d * y + f, places)} `;
  const pointAt = (at: number) => point(coords[at], coords[at + 1]);
  /** A quadratic curve is the cubic one whose controls lie two thirds of the way from each end to its own. */
  const controlAt = (end: number, control: number) =>
    point((coords[end] + 2 * coords[control]) / 3, (coords[end + 1] + 2 * coords[control + 1]) / 3);
  let text = '';
  for (let i = 0, at = 0; i < verbCount; i++) {
    const verb = verbs[i];
    if (verb === Verb.Close) {
      text += 'h\n';
    } else if (verb === Verb.Curve) {
      text += `${pointAt(at)}${pointAt(at + 2)}${pointAt(at + 4)}c\n`;
      at += 6;
    } else if (verb === Verb.Quad) {
      text += `${controlAt(at - 2, at)}${controlAt(at + 2, at)}${pointAt(at + 2)}c\n`;
      at += 4;
    } else {
      text += `${pointAt(at)}${verb === Verb.Move ? 'm' : 'l'}\n`;
      at += 2;
    }
  }
  return text;
}
