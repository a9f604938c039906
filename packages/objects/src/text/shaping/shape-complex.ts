// Text that HarfBuzz shapes.
//
// Extractors rebuild text from where its glyphs lie: they part words at a raised mark, and reverse a right-to-left line
// letter by letter, a ligature's letters included. So only a cluster of one unshifted glyph stands for its own text.
// Any other is drawn as ink that stands for nothing, over blank glyphs that bear its characters in a plain row.
import { type ShapedGlyph, type Shaper, scriptOf } from '@platen/fonts/shaping';
import { EmbeddedFace } from '../faces/embedded-face';
import { type Face, UNITS } from '../faces/face';
import type { FontChain } from '../faces/font-chain';
import { shapeSimple } from './shape-simple';
import { Character, isInvisible, isLineEnd, type RunStyle, type ShapedText, type StyledRun } from './shaped-text';

/** A stretch with one face, script and direction. A character that only layout deals with has no face. */
interface Item {
  readonly start: number;
  end: number;
  readonly face: Face | undefined;
  readonly level: number;
  script: string;
}

/** A character with the marks and joiners that follow it. */
const SEQUENCES = /[\p{Cc}\u2028\u2029]|.(?:\p{M}|\u200c|\u200d)*/gu;
/** What ink copies as, in the extractors that ignore /ActualText. */
const NO_TEXT = '\u200b';

/** The face for a character and its marks: the first of their own faces that has them all. */
function faceFor(sequence: string, chain: FontChain): Face | undefined {
  const codes = Array.from(sequence, (character) => character.codePointAt(0) ?? 0).filter((code) => !isInvisible(code));
  const faces = codes.map((code) => chain.glyphFor(code).face);
  if (faces.length < 2) return faces[0];
  return faces.find((face) => codes.every((code) => face.find(String.fromCodePoint(code))));
}

function itemize({ text, levels }: ShapedText, { start, end, style }: StyledRun): Item[] {
  const items: Item[] = [];
  for (const { 0: sequence, index } of text.slice(start, end).matchAll(SEQUENCES)) {
    const at = start + index;
    const code = sequence.codePointAt(0) ?? 0;
    const isForLayout = code === Character.SoftHyphen || code === Character.ZeroWidthSpace || isLineEnd(code);
    const face = isForLayout ? undefined : faceFor(sequence, style.chain);
    const script = scriptOf(String.fromCodePoint(code));
    const level = levels?.[at] ?? 0;
    const last = items.at(-1);
    if (last && last.face === face && last.level === level && (!script || !last.script || script === last.script)) {
      last.end = at + sequence.length;
      last.script ||= script;
    } else items.push({ start: at, end: at + sequence.length, face, level, script });
  }
  return items;
}

/** The clusters in logical order, each with its glyphs from left to right. */
function clustersOf(glyphs: readonly ShapedGlyph[], isRightToLeft: boolean): ShapedGlyph[][] {
  const clusters: ShapedGlyph[][] = [];
  for (const glyph of glyphs) {
    const last = clusters.at(-1);
    if (last?.[0].cluster === glyph.cluster) last.push(glyph);
    else clusters.push([glyph]);
  }
  return isRightToLeft ? clusters.reverse() : clusters;
}

function addCluster(shaped: ShapedText, face: EmbeddedFace, glyphs: ShapedGlyph[], end: number, style: RunStyle): void {
  const [{ cluster: start, glyph: id, x, y }] = glyphs;
  const text = shaped.text.slice(start, end);
  const pieces = (shaped.levels?.[start] ?? 0) & 1 ? [...text] : [text];
  const em = style.size * shaped.spacing.scale;
  const width = Math.round(glyphs.reduce((sum, { advance }) => sum + advance, 0) * UNITS);
  const room = shaped.roomAfter(text.charCodeAt(0));
  if (glyphs.length === 1 && pieces.length === 1 && x === 0 && y === 0) {
    shaped.add(face.natural(id, text), (width * em) / UNITS + room, start, style);
    return;
  }
  const edge = (index: number) => Math.round((width * index) / pieces.length);
  for (const [index, piece] of pieces.entries()) {
    const share = edge(index + 1) - edge(index);
    const blank = face.glyph(face.idOf(' '), piece, share);
    shaped.add(blank, (share * em) / UNITS + (index === 0 ? room : 0), start, style);
  }
  let pen = 0;
  const ink = glyphs.map((glyph) => {
    const left = pen + glyph.x;
    pen += glyph.advance;
    return { glyph: face.natural(glyph.glyph, NO_TEXT), x: left * em, y: glyph.y * style.size };
  });
  // The last of the bearers is the leftmost.
  shaped.ink ??= new Map();
  shaped.ink.set(shaped.length - 1, ink);
}

/** Adds a run of text that needs shaping. A face without the tables for it is set letter by letter. */
export function shapeComplex(shaped: ShapedText, run: StyledRun, shaper: Shaper): void {
  for (const { start, end, face, level } of itemize(shaped, run)) {
    const sfnt = face instanceof EmbeddedFace ? face.program.sfnt : undefined;
    if (!sfnt || !(face instanceof EmbeddedFace)) {
      shapeSimple(shaped, start, end, run.style);
      continue;
    }
    const isRightToLeft = (level & 1) === 1;
    const clusters = clustersOf(shaper.shape(sfnt, shaped.text, start, end, isRightToLeft), isRightToLeft);
    for (const [index, glyphs] of clusters.entries()) {
      addCluster(shaped, face, glyphs, clusters[index + 1]?.[0].cluster ?? end, run.style);
    }
  }
}
