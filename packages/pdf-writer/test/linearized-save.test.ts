import { Dict, isLinearized, PdfDocument, ProgressiveLoader, Stream } from '@platen/pdf-parser';
import { needs, onePage, runTool, scratchFile } from '@platen/test-corpus';
import { prosePdf } from '@platen/test-corpus/workloads';
import t from 'tap';
import { ChangeSet, type SaveOptions, saveToBytes, updatePage } from '../src';
import { book, complaints, contentOf } from './fixtures';

const VARIANTS: SaveOptions[] = [
  {},
  { objectStreams: 'all' },
  { encryption: { cipher: 'rc4-128', ownerPassword: 'o' } },
  { objectStreams: 'all', encryption: { cipher: 'aes-128', ownerPassword: 'o' } },
];

function withOutlinesShown(): ChangeSet {
  const changes = ChangeSet.open(book('a', 8));
  changes.updateCatalog({ PageMode: 'UseOutlines', AcroForm: null });
  return changes;
}

/** The thumbnails share a colour space with one page's resources, and with each other. */
function withThumbnails(): ChangeSet {
  const changes = ChangeSet.open(prosePdf(4, 2));
  const spaces = [0, 1, 2].map(() => changes.add(['CalGray', Dict.of({ WhitePoint: [1, 1, 1] })]));
  for (const [index, space] of [0, 1, 2, 2].entries()) {
    const thumbnail = Dict.of({ Width: 1, Height: 1, BitsPerComponent: 8, ColorSpace: spaces[space] });
    const Resources = changes.pages
      .get(index)
      .resources.with({ ColorSpace: Dict.of({ C: spaces[Math.min(index, 2)] }) });
    updatePage(changes, index, { Thumb: new Stream(thumbnail, new Uint8Array(1)), ...(index < 3 && { Resources }) });
  }
  return changes;
}

t.test('qpdf finds no fault in the order or the hints', needs('qpdf'), async (t) => {
  const documents = [onePage('0 0 5 5 re f'), book('a', 8), prosePdf(70, 2)].map((bytes) => ChangeSet.open(bytes));
  for (const document of [...documents, withOutlinesShown(), withThumbnails()]) {
    for (const options of VARIANTS) {
      const saved = saveToBytes(document, { ...options, mode: 'linearized' });
      const output = PdfDocument.open(saved);
      t.equal(complaints(saved, '--check-linearization'), '');
      t.ok(isLinearized(output.file));
      t.same([...output.pages].map(contentOf), [...document.pages].map(contentOf));
    }
  }
});

t.test('Poppler finds pages by the hints', needs('pdftotext'), async (t) => {
  for (const options of VARIANTS) {
    const path = scratchFile(saveToBytes(withOutlinesShown(), { ...options, mode: 'linearized' }));
    const { text } = runTool('pdftotext', ['-f', '6', '-l', '6', path, '-']);
    t.match(text, 'text-a5');
    t.notMatch(text, /hint/i);
  }
});

t.test('the first page can be edited and read from the first part', async (t) => {
  const saved = saveToBytes(PdfDocument.open(prosePdf(70)), { mode: 'linearized', objectStreams: 'all' });
  const loader = new ProgressiveLoader();
  loader.push(saved.subarray(0, saved.length / 10));
  const file = loader.load();
  t.same(file && [...new ChangeSet(file).pages].map(contentOf), [contentOf(PdfDocument.open(saved).pages.get(0))]);
});
