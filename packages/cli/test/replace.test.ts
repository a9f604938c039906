import { onePage } from '@platen/test-corpus';
import t from 'tap';
import { platen } from './platen';

const resources = '/Font << /F << /Type /Font /Subtype /Type1 /BaseFont /Helvetica >> >>';
const input = onePage('BT /F 10 Tf 10 50 Td (Cat cat) Tj ET', { resources });

t.test('replaces text between pipes, and says how often', async (t) => {
  const { status, bytes, err } = platen(['replace', '-', 'cat', 'dog', '--match-case', '-o', '-'], { input });
  t.same([status, err], [0, 'standard input: 1 replacement\n']);
  t.match(platen(['text', '-'], { input: bytes }).out, /^Cat dog\n/);
});

t.test('refuses to look for nothing', async (t) => {
  t.match(platen(['replace', '-', '', 'dog', '-o', '-'], { input }), { status: /[^0]/, err: /empty/ });
});
