import { encodeFlate } from '@platen/codecs';
import { TrueTypeFont } from '@platen/fonts';
import { withOnlyGlyphs } from '@platen/fonts/subset';
import { Stream } from '@platen/pdf-parser';
import { ContentContext } from '../../context';
import { FontFiles } from '../../font/font-files';
import { runPage } from '../../interpreter/run-page';
import { ProbingDevice } from '../check/probing-device';
import { programOf } from '../fonts';
import { withPlainData } from '../streams';
import type { Search } from './search';

/** Empties the glyphs of embedded TrueType programs that no page shows. */
export async function dropGlyphs(search: Search): Promise<void> {
  const context = new ContentContext(search.draft);
  const device = new ProbingDevice();
  for (const page of search.draft.pages) runPage(context, page, device);
  const shown = new Map<Stream, number[]>();
  for (const [{ dict }, glyphs] of device.glyphs) {
    const stream = dict && programOf(dict);
    if (stream) shown.set(stream, [...(shown.get(stream) ?? []), ...[...glyphs].map(({ glyphId }) => glyphId)]);
  }
  for (const [stream, glyphs] of shown) {
    const program = context.service(FontFiles).program(stream);
    if (!stream.ref || !(program instanceof TrueTypeFont)) continue;
    const data = withOnlyGlyphs(program, glyphs);
    const dict = withPlainData(stream, data).dict.with({ Filter: 'FlateDecode', Length1: data.length });
    const smaller = new Stream(dict, encodeFlate(data));
    if (smaller.encoded().length < stream.encoded().length) await search.attempt(new Map([[stream.ref.num, smaller]]));
  }
}
