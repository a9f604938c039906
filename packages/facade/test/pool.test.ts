import { onePage } from '@platen/test-corpus';
import t from 'tap';
import * as X from '../src';
import { PagePool, sharePages } from '../src/pool';
import { add, opened, pixelsOf } from './controls';

t.test('a pool draws as the control does, with IgnoreTransparencies and HideAnnotations', async (t) => {
  const pdf = opened(onePage('/G gs 0 0 20 20 re f', { resources: '/ExtGState << /G << /ca 0.5 >> >>' }));
  add(pdf, X.acObjectTypeHighlight, 'marked');
  const pool = new PagePool({ size: 1 });
  t.teardown(() => pool.close());
  for (const [name, value] of [
    ['IgnoreTransparencies', 1],
    ['HideAnnotations', 255],
  ] as const) {
    const before = pixelsOf(pdf);
    pdf.ObjectAttribute('Document', name, value);
    t.notOk(pixelsOf(pdf).equals(before), `${name} shows`);
    for await (const page of pool.run('pixels', sharePages(pdf), { dpi: 72 }))
      t.ok(page.value && pixelsOf(pdf).equals(page.value.data), name);
  }
});
