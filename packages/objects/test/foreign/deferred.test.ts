import t from 'tap';
import { editing, TypeId } from '../../src';
import { named, open, show, textsOf, wordsOf } from './pages';

const { regroupText } = editing();
const PIECES = ['one', 'two'];
const twoPieces = () => open(show(20, 30, 'one') + show(40, 30, 'two'));

t.test('regrouping is undone and redone, whenever its page was first read', async (t) => {
  for (const isReadFirst of [false, true]) {
    const document = twoPieces();
    regroupText(document, 1);
    if (isReadFirst) t.same(textsOf(document), ['one two']);
    document.undo();
    t.same(textsOf(document), PIECES);
    document.redo();
    named(document, 'acText1').set('text', 'three');
    document.undo();
    document.undo();
    t.same(textsOf(document), PIECES);
    document.redo();
    document.redo();
    t.same(
      wordsOf(document).map(({ text }) => text),
      ['three'],
    );
  }
});

t.test('a page that is first read in an edit that fails stays regrouped', async (t) => {
  const document = twoPieces();
  regroupText(document, 1);
  const failing = () => {
    named(document, 'acText1').set('text', 'three');
    throw new Error('stop');
  };
  t.throws(() => document.edit('modify', failing), { message: 'stop' });
  t.same(textsOf(document), ['one two']);
});

t.test('a table is found by name on a page that has not been read', async (t) => {
  const rows = [30, 45, 60, 75].map((y) => show(20, y, 'item') + show(120, y, `${y}`) + show(200, y, '1.50'));
  const document = open(rows.join(''));
  regroupText(document, 3);
  t.equal(named(document, 'acTable1').typeId, TypeId.Table);
  document.undo();
  t.equal(document.objects.find('acTable1'), undefined);
});
