import { needs, passesQpdf } from '@platen/test-corpus';
import { buttonLooks, readWidgets, widget } from '@platen/test-corpus/forms';
import { drawWith, largestDifference, RENDERERS } from '@platen/test-corpus/renderers';
import t, { type Test } from 'tap';
import { drawPage, EditableDocument, flattenFields, SaveOption, TypeId } from '../../src';
import { popplerText, saved } from '../text/pages';
import { add, named, openForm, smallPage } from './documents';

const TOOLS = needs('qpdf', 'pdftotext', ...RENDERERS);
const TURNS = [0, 90, 180, 270];

function flattensUnseen(t: Test, document: EditableDocument, label: string): void {
  const before = { ours: drawPage(document, 0), file: saved(document) };
  flattenFields(document);
  const file = saved(document);
  t.equal(largestDifference(before.ours, drawPage(document, 0)), 0, label);
  t.ok(largestDifference(drawWith('mutool', before.file), drawWith('mutool', file)) <= 2, `${label} in MuPDF`);
  t.same(readWidgets(file), []);
  t.ok(passesQpdf(file));
}

t.test('flattening changes no pixel, however pages and widgets are turned', TOOLS, async (t) => {
  for (const rotation of TURNS) {
    const combs = TURNS.map((turn, i) =>
      widget(
        `${10 + 45 * i} 100 ${50 + 45 * i} 150`,
        `/FT /Tx /T (comb${i}) /Ff 16777216 /MaxLen 3 /MK << /R ${turn} /BC [0] >>`,
      ),
    );
    const document = openForm(
      [
        ...combs,
        widget('10 10 30 30', `/FT /Btn /T (tick) ${buttonLooks('Yes')}`),
        widget('40 10 60 30', '/FT /Btn /Ff 32768 /T (radio) /MK << /BC [0] >>'),
        widget('70 10 190 30', '/FT /Tx /T (hidden) /V (secret) /F 2'),
      ],
      { page: `/Rotate ${rotation}` },
    );
    for (const name of ['comb0', 'comb1', 'comb2', 'comb3', 'tick', 'radio']) named(document, name).set('text', '1');
    flattensUnseen(t, document, `on a page turned by ${rotation}`);
  }
});

t.test('design fields become content above the objects that they covered, and come back by undo', TOOLS, async (t) => {
  const document = smallPage();
  add(document, TypeId.Field, 'name', { text: 'Žofie', borderWidth: 1 });
  add(document, TypeId.CheckBox, 'tick', { text: 1, caption: 'Yes' });
  add(document, TypeId.Text, 'panel', { top: 0, backColor: 0xcccccc });
  const before = saved(document);
  flattensUnseen(t, document, 'over a panel');
  t.equal(document.objects.find('name'), undefined);
  const reopened = EditableDocument.open(saved(document, SaveOption.All));
  named(reopened, 'panel').set('backColor', 0xffffff);
  t.match(popplerText(saved(reopened)), 'Žofie');
  document.undo();
  t.same(saved(document), before);
});
