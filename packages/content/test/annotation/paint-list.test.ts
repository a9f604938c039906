import { stream } from '@platen/test-corpus';
import t from 'tap';
import { type AnnotationOptions, annotationsToPaint } from '../../src/annotation/paint-list';
import type { Intent } from '../../src/optional-content/optional-content';
import { withObjects } from '../fixture';

const OBJECTS = [
  stream('/BBox [0 0 10 20]', ''),
  stream('/BBox [0 0 10 20] /Matrix [0 1 -1 0 0 0]', ''),
  '<< /Type /OCG >>',
];
const STAMP = '/Subtype /Stamp /AP << /N 5 0 R >>';

function paint(
  annotations: string[],
  given: AnnotationOptions & { intent?: Intent; rotation?: number; acroForm?: string } = {},
) {
  const { context, page } = withObjects(OBJECTS, {
    page: `/Annots [null ${annotations.map((entries) => `<< /Rect [50 60 30 20] ${entries} >>`).join('')}]`,
    catalog: `/AcroForm << ${given.acroForm ?? ''} >> /OCProperties << /OCGs [7 0 R] /D << /OFF [7 0 R] >> >>`,
  });
  return annotationsToPaint(context, page.dict, given.intent ?? 'view', given.rotation, given);
}

const formNumbers = (...args: Parameters<typeof paint>) => paint(...args).map(({ form }) => form.ref?.num ?? 'built');

t.test('flags and optional content', async (t) => {
  const annotations = [0, 1, 2, 4, 6, 32, 36].map((flags) => `${STAMP} /F ${flags}`);
  const shown = (intent: Intent) => paint(annotations, { intent }).map(({ annotation }) => annotation.number('F'));
  t.same(shown('view'), [0, 1, 4]);
  t.same(shown('print'), [4, 36]);
  t.same(
    paint([
      `${STAMP} /OC 7 0 R`,
      `${STAMP} /Subtype /Odd /F 1`,
      `${STAMP} /Subtype /Popup`,
      `${STAMP} /Rect [0 0 0 9]`,
    ]),
    [],
  );
  t.equal(paint([`${STAMP} /BM /Multiply`])[0].blendMode, 'Multiply');
});

t.test('the form is fitted to the rectangle', async (t) => {
  t.same(paint([STAMP])[0].matrix.toArray(), [2, 0, 0, 2, 30, 20]);
  t.same(paint(['/AP << /N 6 0 R >>'])[0].matrix.toArray(), [1, 0, 0, 4, 50, 20]);
  const { matrix } = paint([`${STAMP} /F 16`], { rotation: 90 })[0];
  t.same(
    [matrix.apply(0, 20), matrix.apply(10, 20)],
    [
      { x: 30, y: 60 },
      { x: 30, y: 80 },
    ],
    'NoRotate keeps the top left corner',
  );
});

t.test('states, order and missing appearances', async (t) => {
  const box = '/Subtype /Widget /FT /Btn /AP << /N << /Yes 5 0 R /Off 6 0 R >> >>';
  t.same(formNumbers([`${box} /AS /Yes`, box, `${box} /V /Yes`, `${box} /AS /Other`, '/Subtype /Square']), [
    'built',
    5,
    6,
    5,
  ]);
  t.same([formNumbers(['/Subtype /Link']), formNumbers(['/Subtype /Link'], { linkBorders: true })], [[], ['built']]);
  const text = '/Subtype /Widget /FT /Tx /V (new) /AP << /N 5 0 R >>';
  t.same([formNumbers([text]), formNumbers([text], { acroForm: '/NeedAppearances true' })], [[5], ['built']]);
  const emptied = text.replace('/V (new)', '');
  t.same(formNumbers([emptied], { acroForm: '/NeedAppearances true' }), ['built'], 'stale text goes with its value');
  t.same(formNumbers(['/Subtype /Widget /FT /Tx']), []);
});
