// Takes a document's own matter out of a draft. What may stay is listed, so that nothing stays by being overlooked.
import { Dict, type DirectValue, isArray, PdfString, type PdfValue, Stream } from '@platen/pdf-parser';
import { reachableObjects } from '@platen/pdf-parser/inspect';
import { withPlainData } from '../streams';
import { type Draft, type Edits, TRAILER } from './draft';
import { Content, contentNumbers, spell } from './drop-operators';

/** Keys whose strings say how to draw, not what. */
const KEPT_STRINGS = new Set(['DA', 'Registry', 'Ordering']);
/** Keys whose streams do. */
const KEPT_STREAMS = new Set(['FontFile', 'FontFile2', 'FontFile3', 'Encoding', 'UseCMap', 'CIDToGIDMap', 'ToUnicode']);
const METADATA = { Info: null, ID: null, Metadata: null, PieceInfo: null, Thumb: null };
const GREY = 0x80;
const GREY_INLINE_IMAGE = 'BI /W 1 /H 1 /BPC 8 /CS /G /F /AHx ID 80> EI';

function scrubbed(value: PdfValue): PdfValue {
  if (value instanceof PdfString) return PdfString.fromLatin1('x'.repeat(value.bytes.length));
  if (isArray(value)) return value[0] === 'Indexed' ? value : value.map(scrubbed);
  if (!(value instanceof Dict)) return value;
  return value.with(METADATA).map((item, key) => (KEPT_STRINGS.has(key) ? item : scrubbed(item)));
}

function grayImage({ dict }: Stream): Stream {
  const isStencil = dict.boolean('ImageMask') === true;
  const format = isStencil ? { ImageMask: true } : { ColorSpace: 'DeviceGray', BitsPerComponent: 8 };
  const entries = { Type: 'XObject', Subtype: 'Image', Width: 1, Height: 1, ...format, SMask: dict.reference('SMask') };
  return new Stream(Dict.of(entries), Uint8Array.of(isStencil ? 0 : GREY));
}

function scrubbedContent(stream: Stream, draft: Draft): Stream {
  return new Content(stream, draft).rewritten(({ operator, operands }) =>
    operator === 'BI' ? GREY_INLINE_IMAGE : spell(operands.map(scrubbed), operator),
  );
}

/** Functions, meshes and colour profiles. */
const isRecipe = ({ dict }: Stream) =>
  dict.has('FunctionType') || dict.has('ShadingType') || (dict.has('N') && !dict.has('Type'));

/**
 * Edits that turn every string into x's and every picture into a grey pixel, remove metadata, and empty attachments
 * and scripts. Names, numbers, paths and fonts stay.
 */
export function scrubbing(draft: Draft): Edits {
  const contents = contentNumbers(draft);
  const edits = new Map<number, DirectValue>([[TRAILER, draft.trailer.with(METADATA)]]);
  const withoutData = (stream: Stream, num: number, key: string): Stream => {
    if (stream.dict.name('Subtype') === 'Image') return grayImage(stream);
    if (contents.has(num)) return scrubbedContent(stream, draft);
    return KEPT_STREAMS.has(key) || isRecipe(stream) ? stream : withPlainData(stream, new Uint8Array(0));
  };
  for (const [num, { ref, keys }] of reachableObjects(draft.trailer)) {
    const value = ref.resolve();
    const stream = value instanceof Stream ? withoutData(value, num, keys.at(-1) ?? '') : undefined;
    edits.set(num, stream ? stream.withDict(scrubbed(stream.dict) as Dict) : (scrubbed(value) as DirectValue));
  }
  return edits;
}
