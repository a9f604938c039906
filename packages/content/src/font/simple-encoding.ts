import { baseEncoding, type Encoding, isBaseEncodingName } from '@platen/fonts';
import { type Dict, type PdfArray, resolve } from '@platen/pdf-parser';

function readDifferences(items: PdfArray): Encoding {
  const names = new Array<string | undefined>(256).fill(undefined);
  let code = 0;
  for (const item of items) {
    const value = resolve(item);
    if (typeof value === 'number') code = Math.trunc(value);
    else if (typeof value === 'string') {
      if (code >= 0 && code < 256) names[code] = value;
      code++;
    }
  }
  return names;
}

/** The /Encoding of a simple font (ISO 32000 9.6.6.1). */
export class SimpleEncoding {
  /** What to call it in a report. */
  readonly label: string;
  /** Undefined where the font's built-in encoding is the base. */
  readonly base: Encoding | undefined;
  readonly differences: Encoding | undefined;

  constructor(font: Dict) {
    const dict = font.dict('Encoding');
    const name = font.name('Encoding') ?? dict?.name('BaseEncoding') ?? '';
    const differences = dict?.array('Differences');
    this.base = isBaseEncodingName(name) ? baseEncoding(name) : undefined;
    this.differences = differences && readDifferences(differences);
    this.label = differences ? 'Custom' : this.base ? name : 'Builtin';
  }

  /** The glyph name that the dictionary gives a code. */
  name(code: number): string | undefined {
    return this.differences?.[code] ?? this.base?.[code];
  }
}
