// The files that docs/debugging.md walks through. `npx tsx packages/cli/test/debug/cases.ts FOLDER` writes them.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { onePage, stream } from '@platen/test-corpus';
import { cmapTable, segmentMap, simpleGlyph, trueTypeFont } from '@platen/test-corpus/fonts';

/** A clockwise rectangle. */
const bar = (left: number, bottom: number, right: number, top: number) => [
  [left, bottom],
  [left, top],
  [right, top],
  [right, bottom],
];

/** A price in a subset font that was made before the euro sign was added to the text. */
function invoice(): Buffer {
  const missing = simpleGlyph(bar(50, 0, 550, 700));
  const one = simpleGlyph(bar(250, 0, 350, 700));
  const zero = simpleGlyph(bar(100, 0, 500, 700), bar(200, 100, 400, 600).reverse());
  const font = trueTypeFont([missing, one, zero], { cmap: cmapTable([3, 1, segmentMap([0x30, 2], [0x31, 1])]) });
  return onePage('0.9 g 0 0 200 100 re f\nq 1 0 0 1 20 30 cm /Total Do Q', {
    size: [200, 100],
    resources: '/XObject << /Total 5 0 R >>',
    objects: [
      stream(
        '/Subtype /Form /BBox [0 0 160 40] /Resources << /Font << /F1 6 0 R >> >>',
        'BT 0 g /F1 40 Tf 0 5 Td (100\\200) Tj ET',
      ),
      '<< /Type /Font /Subtype /TrueType /BaseFont /KQWPRA+Ledger /Encoding /WinAnsiEncoding /FontDescriptor 7 0 R >>',
      '<< /Type /FontDescriptor /FontName /KQWPRA+Ledger /Flags 32 /FontFile2 8 0 R >>',
      stream('', font),
    ],
  });
}

/** A letter in which a script replaced a placeholder, and left the lengths and offsets as they were. */
function letter(): Buffer {
  const before = onePage('BT /F1 12 Tf 10 50 Td (Dear NAME,) Tj ET', {
    resources: '/Font << /F1 5 0 R >>',
    objects: ['<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica >>'],
  }).toString('latin1');
  const after = before.replace('NAME', 'customer').replace(/\d+(?=\n%%EOF)/, (offset) => String(Number(offset) + 4));
  return Buffer.from(after, 'latin1');
}

/** A table whose producer paints the whole background once for each row. */
function statement(): Buffer {
  const rows = Array.from({ length: 60 }, (_, row) => `56 ${740 - row * 12} 500 0.5 re f\n`);
  const shade = '/Function << /FunctionType 2 /Domain [0 1] /N 1 /C0 [1 1 1] /C1 [0.8 0.9 1] >>';
  return onePage('/Back Do\n'.repeat(rows.length) + rows.join(''), {
    size: [612, 792],
    resources: '/XObject << /Back 5 0 R >>',
    objects: [
      stream('/Subtype /Form /BBox [0 0 612 792] /Resources << /Shading << /Glow 6 0 R >> >>', '/Glow sh'),
      `<< /ShadingType 3 /ColorSpace /DeviceRGB /Coords [306 396 0 306 396 520] ${shade} >>`,
    ],
  });
}

export function writeCases(folder: string): void {
  mkdirSync(folder, { recursive: true });
  for (const make of [invoice, letter, statement]) writeFileSync(join(folder, `${make.name}.pdf`), make());
}

if (require.main === module) writeCases(process.argv[2] ?? '.');
