import { onePage } from '@platen/test-corpus';
import t from 'tap';
import { fieldNodes, PdfDocument } from '../src';

const form = PdfDocument.open(
  onePage('', {
    catalog: '/AcroForm << /Fields [5 0 R 5 0 R] >>',
    objects: ['<< /T (a) /FT /Tx /Kids [6 0 R] >>', '<< /Kids [5 0 R << /T (b) >> << /T (c) /FT /Ch >>] >>'],
  }),
).catalog.dict('AcroForm');

t.test('each node comes once, with its full name and inherited type', async (t) => {
  t.same(
    fieldNodes(form).map(({ name, type }) => `${name} ${type}`),
    ['a Tx', 'a Tx', 'a.b Tx', 'a.c Ch'],
  );
  t.equal(fieldNodes(form, () => false).length, 1);
});
