// Font programs and CMaps, alone.
import { FontError, parseCMap, readFont } from '@platen/fonts';
import { subsetFont } from '@platen/fonts/subset';
import { pathRecorder } from '@platen/test-corpus/fonts';
import { mutateBytes, mutateText } from '../mutate';
import { CMAP, cffSamples, trueTypeSamples, type1Samples } from '../samples/fonts';
import { mutating, type Target } from '../target';

const CODES = [0, 32, 65, 66, 0xff, 0x8140, 0xf041, 0xffff, 0x10000];

function useFont(input: Uint8Array): void {
  const font = readFont(input);
  const glyphs = [0, 1, 2, 3, 4, 5, font.glyphCount - 1, font.glyphCount];
  for (const glyph of glyphs) {
    font.outline(glyph, pathRecorder().sink);
    font.advance(glyph);
    font.textOfGlyph(glyph);
  }
  for (const code of CODES) {
    font.glyphForUnicode(code);
    font.glyphForName(font.builtinName(code & 0xff) ?? font.name);
  }
  subsetFont(
    font,
    glyphs.filter((glyph) => glyph === 0 || (glyph > 0 && glyph < font.glyphCount)),
  );
}

function useCMap(input: Uint8Array): void {
  const cmap = parseCMap(input);
  for (const code of CODES) {
    cmap.cid(code, cmap.codeLength(Uint8Array.of(code >> 8, code), 0, 2));
    cmap.text(code);
  }
}

export const fontTargets: Record<string, Target> = {
  truetype: { prepare: mutating(trueTypeSamples, mutateBytes), run: useFont, refusals: [FontError] },
  cff: {
    prepare: () => (dice) => (dice.oneIn(2) ? dice.pick(cffSamples(dice)) : mutateBytes(dice.pick(cffSamples()), dice)),
    run: useFont,
    refusals: [FontError],
  },
  type1: {
    prepare: () => (dice) =>
      dice.oneIn(2)
        ? dice.pick(type1Samples(dice))
        : dice.pick([mutateBytes, mutateText])(dice.pick(type1Samples()), dice),
    run: useFont,
    refusals: [FontError],
  },
  cmap: { prepare: mutating(() => [CMAP], mutateText), run: useCMap },
};
