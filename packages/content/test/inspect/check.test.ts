import { PdfDocument } from '@platen/pdf-parser';
import { saveToBytes } from '@platen/pdf-writer';
import { onePage, stream } from '@platen/test-corpus';
import { fileQuirks } from '@platen/test-corpus/file-quirks';
import { prosePdf } from '@platen/test-corpus/workloads';
import t from 'tap';
import { checkFile } from '../../src/inspect';
import { byQpdf, edited, HELVETICA, QPDF } from './fixtures';

const outcome = (file: Uint8Array, password?: string) => {
  const { verdict, findings } = checkFile(file, { password });
  return [verdict, ...findings.map(({ code }) => code)];
};
const prose = prosePdf(4, 2);

t.test('a standard font that is not embedded is sound, and any other is not', async (t) => {
  const file = onePage('BT /F1 9 Tf (Hi) Tj ET', { resources: HELVETICA });
  t.same(outcome(file), ['sound']);
  t.same(outcome(edited(file, 'Helvetica', 'Unheardof')), ['faulty', 'font-substituted']);
});

t.test('a finding has a code, an object, an offset and a clause', async (t) => {
  t.match(checkFile(onePage('q /Im Do Q')), {
    verdict: 'faulty',
    findings: [{ severity: 'warning', code: 'content-resource', object: 4, offset: 6, page: 1, clause: '7.8.3' }],
  });
});

t.test('images, fonts and patterns are read', async (t) => {
  const file = onePage('/Im Do /Pattern cs /P scn 0 0 9 9 re f BT /F 9 Tf (a) Tj ET', {
    resources:
      '/XObject << /Im 5 0 R >> /Pattern << /P 6 0 R >> /Font << /F << /Subtype /TrueType /FontDescriptor << /FontFile2 7 0 R >> >> >>',
    objects: [
      stream('/Subtype /Image /Width 4 /Height 4 /BitsPerComponent 8 /ColorSpace /DeviceGray', 'short'),
      stream('/PatternType 1 /BBox [0 0 1 1]', 'oops'),
      stream('', 'no font'),
    ],
  });
  t.same(outcome(file), ['faulty', 'image-short', 'content-operator', 'font-unreadable', 'font-substituted']);
  t.equal(checkFile(file).findings[0].offset, file.indexOf('5 0 obj'));
});

t.test('what cannot be read', async (t) => {
  t.same(outcome(Buffer.from('no PDF')), ['unreadable', 'file-unreadable']);
  t.same(outcome(edited(onePage(''), '/Contents 4', '/Contents 9')), ['unreadable', 'page-unreadable']);
  t.match(outcome(edited(onePage(''), '[3 0 R] /Count 1', '[3 0 R 9 0 R]   ')).join(), /^unreadable.*page-lost/);
});

t.test('encryption', async (t) => {
  const locked = saveToBytes(PdfDocument.open(prose), {
    encryption: { cipher: 'rc4-128', ownerPassword: 'o', userPassword: 'u' },
  });
  t.same(outcome(locked), ['unreadable', 'encryption-locked']);
  t.same(outcome(locked, 'u'), ['sound', 'encryption-weak']);
});

t.test('whatever reading warns of is a fault', async (t) => {
  for (const { name, bytes } of fileQuirks()) {
    const isWarned = PdfDocument.open(bytes).warnings.length > 0;
    if (isWarned) t.not(checkFile(bytes).verdict, 'sound', name);
  }
});

t.test('linearization', QPDF, async (t) => {
  for (const objectStreams of ['none', 'all'] as const) {
    t.same(
      outcome(saveToBytes(PdfDocument.open(prose), { mode: 'linearized', objectStreams })),
      ['sound'],
      objectStreams,
    );
  }
  t.same(outcome(byQpdf(prose, '--linearize', '--object-streams=generate')), ['sound']);
  const file = Buffer.from(saveToBytes(PdfDocument.open(prose), { mode: 'linearized', compress: false }));
  t.same(outcome(edited(file, '/N 4', '/N 5')), ['faulty', 'linearization-parameters']);
  // The hint stream comes first, and its second field is the offset of the first page.
  file[file.indexOf('stream\n') + 'stream\n'.length + 7] += 16;
  t.match(checkFile(file).findings[0], { code: 'linearization-hints', message: /page 1/, clause: 'F.4' });
});
