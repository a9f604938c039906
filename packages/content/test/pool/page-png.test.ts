import { collectPng, decodePng, encodePng } from '@platen/codecs/png';
import t from 'tap';
import { isPoster, writePagePng } from '../../src/pool/page-png';
import type { PageOptions } from '../../src/pool/protocol';
import { draw, open } from '../draw/pictures';

const GREY_MARKS = '0.5 g 10 10 m 50 90 l 90 10 l f';
const MARKS = `${GREY_MARKS} 1 0 0 rg 0 0 30 20 re f`;

function written(content: string, options: PageOptions = {}, limits = {}) {
  const { context, page } = open(content, {}, limits);
  return decodePng(collectPng((emit) => writePagePng(context, page, emit, options)));
}

t.test('the file holds the pixels of the page, with no more channels than they need', async (t) => {
  for (const [content, transparent, channels] of [
    [GREY_MARKS, false, 1],
    [GREY_MARKS, true, 2],
    [MARKS, false, 3],
    [MARKS, true, 4],
  ] as const) {
    const picture = written(content, { transparent });
    t.equal(picture.channels, channels);
    t.ok(Buffer.from(picture.data).equals(decodePng(encodePng(draw(content, { transparent }))).data));
  }
});

t.test('a poster is drawn in bands, even if its first have no colour', async (t) => {
  const { context, page } = open(MARKS, {}, { pagePixels: 3000 });
  t.ok(isPoster(context, page));
  t.ok(Buffer.from(written(MARKS, {}, { pagePixels: 3000 }).data).equals(written(MARKS).data));
  t.throws(() => written(MARKS, {}, { pagePixels: 400 }), { code: 'limit', message: /Even in bands/ });
});
