import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decodeAscii85 } from '@platen/codecs';
import { EditableDocument } from '@platen/objects';
import { needs, onePage, runTool, scratchFolder, seededRandom, stream } from '@platen/test-corpus';
import t from 'tap';
import { type PageOptions, PrintJob } from '../src/print';
import { ascii85 } from '../src/print/postscript/syntax';
import { FONTS, pagesOf, show, worstDifference } from './samples';

const GRADIENT = `<< /ShadingType 2 /ColorSpace /DeviceRGB /Coords [0 0 100 30] /Extend [true true]
/Function << /FunctionType 2 /Domain [0 1] /N 1 /C0 [1 0 0] /C1 [0 0 1] >> >>`;
const random = seededRandom(1);
const noise = Buffer.from(Array.from({ length: 3 * 200 * 200 }, (_, at) => (at < 60_000 ? 0 : 128) + random() * 64));
const RESOURCES = {
  resources: `${FONTS} /Shading << /S ${GRADIENT} >> /XObject << /I 6 0 R >> /ExtGState << /Half << /ca .5 >> >>
/Pattern << /T 5 0 R /G << /PatternType 2 /Shading ${GRADIENT} >> >>`,
  objects: [
    stream(
      '/PatternType 1 /PaintType 1 /TilingType 1 /BBox [0 0 10 10] /XStep 10 /YStep 10 /Matrix [2 0 0 2 0 0] /Resources <<>>',
      '0 .5 0 rg 0 0 5 5 re f',
    ),
    stream('/Subtype /Image /Width 200 /Height 200 /BitsPerComponent 8 /ColorSpace /DeviceRGB', noise),
  ],
};
const VECTORS = {
  paths: '1 0 0 rg 10 10 50 50 re 20 20 20 20 re f* 6 w 1 J [12 10] 0 d 1 0 .5 1 0 0 cm 0 90 m 30 50 40 90 60 70 c S',
  clip: 'q 10 10 m 90 10 l 50 90 l W n 0 0 1 rg 0 0 100 50 re f Q 0 90 10 10 re f',
  text: `${show('Ab\xe9(', 5, 60, '/B 36')} 1 Tr ${show('Og', 5, 15, '/F 40')} 3 Tr ${show('X', 60, 15, '/F 40')}`,
  shading: '10 10 80 80 re W n /S sh',
  patterns: '/Pattern cs /T scn 0 0 100 50 re f /G scn 0 50 100 50 re f',
  'long image': 'q 80 0 0 80 10 10 cm /I Do Q 0 0 9 9 re f',
  stencil: '0 1 0 rg 80 0 0 80 10 10 cm BI /W 2 /H 2 /IM true /F /AHx ID 40 C0> EI',
};

function print(pages: readonly (readonly [EditableDocument, PageOptions?])[], copies?: number): string {
  const file = join(scratchFolder(), 'job.ps');
  const job = new PrintJob({ file }, { copies, title: 'A) title\n%%EOF' });
  for (const [document, options] of pages) job.addPage(document, 0, options);
  job.end();
  return file;
}

const ghostscript = (file: string, ...options: string[]) => runTool('gs', ['-q', '-dSAFER', ...options, file]);

t.test('Ghostscript draws each kind of mark like the page', needs('gs'), async (t) => {
  const cases = Object.entries({ ...VECTORS, transparency: '0 0 60 60 re f /Half gs 1 0 0 rg 30 30 60 60 re f' });
  const documents = cases.map(([, content]) => EditableDocument.open(onePage(content, RESOURCES)));
  const file = print(documents.map((document) => [document]));
  const { status, text } = ghostscript(file, '-sDEVICE=png16m', '-r576', '-dDownScaleFactor=8', '-o', `${file}%d.png`);
  t.same({ status, text }, { status: 0, text: '' });
  const pages = readFileSync(file, 'latin1').split('%%Page: ').slice(1);
  cases.forEach(([name], index) => {
    const difference = worstDifference(documents[index], 0, 72, readFileSync(`${file}${index + 1}.png`));
    t.ok(difference < 20, `${name} (${difference})`);
    t.equal(pages[index].includes('/Width 417'), name === 'transparency', 'only transparency makes an image of a page');
  });
});

t.test('text can be read back, and copies are made', needs('gs'), async (t) => {
  const file = print([[pagesOf([show('Hello printer', 20, 200)])]], 3);
  t.match(ghostscript(file, '-sDEVICE=txtwrite', '-o', '-').text, 'Hello printer');
  t.equal(ghostscript(file, '-sDEVICE=pbm', '-r2', '-o', '-').text.match(/^P1/gm)?.length, 3);
  t.match(readFileSync(file, 'latin1'), '%%Title: (A\\) title?%%EOF)\n');
});

t.test('a feature is set only where it changes', async (t) => {
  const page = pagesOf(['']);
  const file = print([
    [page, { duplex: 'long-edge' }],
    [page, { duplex: 'long-edge' }],
    [page, { tray: 4 }],
  ]);
  t.same(readFileSync(file, 'latin1').match(/^(<<.*>> Feature|%%Pages?: \d)/gm), [
    '<< /PageSize [400 300] >> Feature',
    '<< /Duplex true /Tumble false >> Feature',
    '%%Page: 1',
    '%%Page: 2',
    '%%Page: 3',
    '<< /Duplex false >> Feature',
    '<< /ManualFeed true >> Feature',
    '%%Pages: 3',
  ]);
});

t.test('pages are scaled to the paper, which is turned to suit', async (t) => {
  const paper = { width: 600, height: 1000 };
  const file = print(
    (['none', 'width', 'height', 'both'] as const).map((scaling) => [pagesOf(['']), { paper, scaling }]),
  );
  t.same(readFileSync(file, 'latin1').match(/(?<=^\[)[\d.]+(?= .* 600\] concat)/gm), ['1', '2.5', '2', '2']);
});

t.test('base 85 survives decoding at every length', async (t) => {
  for (const length of [0, 1, 2, 3, 4, 5, 61, 1000]) {
    const bytes = new Uint8Array(noise.subarray(-1000).subarray(0, length));
    t.same([...decodeAscii85(Buffer.from(ascii85(bytes))).data], [...bytes]);
  }
});
