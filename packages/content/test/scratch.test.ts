import t from 'tap';
import { draw, open } from './draw/pictures';

class Tool {
  memoryBytes = 0;
}

const borrowed = (work = (_: Tool) => {}) =>
  open('').context.borrow(Tool, (tool) => {
    work(tool);
    return tool;
  });

t.test('documents share a tool, but not while it is in use', async (t) => {
  t.equal(borrowed(), borrowed());
  borrowed((outer) => t.not(borrowed(), outer));
});

t.test('a tool is let go after a failure, or once it is huge', async (t) => {
  const first = borrowed();
  t.throws(() => borrowed(() => JSON.parse('{')), SyntaxError);
  t.not(borrowed(), first);
  const huge = borrowed((tool) => {
    tool.memoryBytes = 2 ** 30;
  });
  t.not(borrowed(), huge);
});

t.test("one document's glyphs never show in another", async (t) => {
  const inFont = (name: string) =>
    draw('BT /F 20 Tf 10 10 Td (ab) Tj ET', { resources: `/Font << /F << /Subtype /Type1 /BaseFont /${name} >> >>` })
      .data;
  const first = Buffer.from(inFont('Helvetica'));
  t.notOk(first.equals(inFont('Times-Roman')));
  t.ok(first.equals(inFont('Helvetica')));
});
