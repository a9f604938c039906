import { baseEncoding, type Encoding } from '../encoding/encodings';
import { type FontMatrix, isUsableMatrix, THOUSANDTHS } from '../pen';
import { PostScriptScanner, Token } from '../postscript-scanner';

/** The entries of a Type 1 font's clear text that matter for drawing. */
export interface FontHeader {
  name: string;
  matrix: FontMatrix;
  encoding: Encoding | undefined;
  /** The share of each master in this instance of a multiple-master font. */
  weights: readonly number[];
}

/** Reads `[/name …]`, or the usual `256 array … dup code /name put … def`, or the name of an encoding. */
function readEncoding(scanner: PostScriptScanner): Encoding {
  if (scanner.next() === Token.Word) {
    return baseEncoding(scanner.is('ISOLatin1Encoding') ? 'WinAnsiEncoding' : 'StandardEncoding');
  }
  const names = new Array<string | undefined>(256).fill(undefined);
  const define = (code: number) => {
    if (code >= 0 && code < 256 && !scanner.is('.notdef')) names[code | 0] = scanner.text();
  };
  if (scanner.token === Token.Mark) {
    for (let code = 0; scanner.next() === Token.Name; code++) define(code);
    return names;
  }
  for (let code = -1; scanner.next() !== Token.End; code = scanner.token === Token.Number ? scanner.value : -1) {
    if (scanner.token === Token.Name) define(code);
    else if (scanner.is('def')) break;
  }
  return names;
}

/** Picks the entries out of the clear text, without running it. */
export function readFontHeader(clearText: Uint8Array): FontHeader {
  const header: FontHeader = { name: '', matrix: THOUSANDTHS, encoding: undefined, weights: [] };
  const scanner = new PostScriptScanner(clearText);
  while (scanner.next() !== Token.End) {
    if (scanner.token !== Token.Name) continue;
    if (scanner.is('Encoding')) header.encoding ??= readEncoding(scanner);
    else if (scanner.is('FontName') && !header.name && scanner.next() === Token.Name) header.name = scanner.text();
    else if (scanner.is('WeightVector') && header.weights.length === 0) header.weights = scanner.numberArray();
    else if (scanner.is('FontMatrix')) {
      const matrix = scanner.numberArray();
      if (isUsableMatrix(matrix)) header.matrix = matrix;
    }
  }
  return header;
}
