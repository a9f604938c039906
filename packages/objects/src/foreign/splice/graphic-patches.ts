import { asName, ContentLexer, OPERATORS, type Stream } from '@platen/pdf-parser';
import { type FillRule, Matrix, Path, Rect } from '@platen/raster';
import { rgbOf, TRANSPARENT } from '../../attributes/color';
import { boxOf } from '../../model/page-object';
import { TypeId } from '../../model/type-id';
import { DASHES } from '../../types/paint';
import { fitting, inverseOf, isApart } from '../geometry';
import type { GraphicItem, Item } from '../items';
import type { Clip, ImageMark, PathMark, Place } from '../lift/marks';
import { graphicItemOf } from '../lift/shapes';
import { paintBackground, paintBorder } from './decoration';
import { inStateOf } from './detached';
import type { Patch, PatchBuilder } from './patch';
import type { Splicer } from './splicer';

const PATH_OPERATORS = new Set('m l c v y re h S s f F f* B B* b b* n W W*'.split(' '));
/** A clip that reaches no further than this past a picture, in points, crops or frames it. */
const CROP_MARGIN = 3;

/** From where the mark was painted to where the item is. */
const moveOf = ({ mark, edges }: GraphicItem) => fitting(graphicItemOf(mark).home, edges);

/** The clips that belong to a picture, and so go where it goes. */
function cropsOf(mark: PathMark | ImageMark): Clip[] {
  const crops: Clip[] = [];
  const reach = Rect.expand(boxOf(graphicItemOf(mark).home), CROP_MARGIN);
  for (let { clip } = mark; mark.kind === 'image' && clip?.place && clip.marks === 1; clip = clip.parent) {
    if (!Rect.contains(reach, clip.path.bounds(clip.matrix))) break;
    crops.push(clip);
  }
  return crops;
}

/** Whether a graphic that showed has been moved right out of its clip. */
export function hasLeftClip({ mark, edges }: GraphicItem): boolean {
  const crops = cropsOf(mark);
  const clip = crops.length > 0 ? crops[crops.length - 1].parent : mark.clip;
  return !!clip && isApart(boxOf(edges), clip.bounds) && !isApart(boxOf(graphicItemOf(mark).home), clip.bounds);
}

/** Writes the operators of a path that are not the path's: files do set colours or widths in the middle of one. */
function keepStateChanges(splicer: Splicer, { scope, start, end }: Place): PatchBuilder {
  const builder = splicer.builder(scope);
  const bytes = splicer.bytesOf(scope).subarray(start, end);
  const lexer = new ContentLexer(bytes);
  for (let code = lexer.next(); code >= 0; code = lexer.next()) {
    if (!PATH_OPERATORS.has(OPERATORS[code])) builder.raw(bytes.subarray(lexer.operandsOffset, lexer.position));
  }
  return builder;
}

/** Sets what attributes say of the fill, and returns its rule if there is one. */
function setFill(builder: PatchBuilder, item: GraphicItem, mark: PathMark): FillRule | undefined {
  const { backColor, fillStyle, fillMode } = item.values;
  if (backColor === TRANSPARENT || fillStyle === 0 || (backColor === undefined && !mark.fill)) return undefined;
  if (backColor !== undefined) builder.fillColor(rgbOf(Number(backColor)));
  else if (mark.state.fill.kind !== 'color') builder.select(mark.state.fill, 'fill', moveOf(item));
  return fillMode === undefined ? (mark.fill ?? 'evenodd') : fillMode === 1 ? 'evenodd' : 'nonzero';
}

/** Sets what attributes say of the outline, and returns whether there is one. */
function setStroke(builder: PatchBuilder, item: GraphicItem, { stroke, state }: PathMark): boolean {
  const { strokeColor, strokeStyle, strokeWidth } = item.values;
  const isSet = (strokeColor ?? strokeStyle ?? strokeWidth) !== undefined;
  if (strokeColor === TRANSPARENT || !(stroke || isSet)) return false;
  if (strokeColor !== undefined || !stroke) builder.strokeColor(rgbOf(Number(strokeColor ?? 0)));
  else if (state.stroke.kind !== 'color') builder.select(state.stroke, 'stroke', moveOf(item));
  const point = 1 / state.ctm.expansion;
  const width = strokeWidth === undefined && stroke ? state.strokeStyle.width : Number(strokeWidth ?? 1) * point;
  if (width !== state.strokeStyle.width) builder.lineWidth(width);
  if (strokeStyle !== undefined || !stroke) {
    builder.dash(DASHES[Number(strokeStyle ?? 0)].map((length) => length * Math.max(width, point)));
  }
  return true;
}

/** The path's points move, not its user space, so that a line keeps its width. */
function paintPath(builder: PatchBuilder, item: GraphicItem, mark: PathMark): void {
  const { ctm } = mark.state;
  const fill = setFill(builder, item, mark);
  const stroke = setStroke(builder, item, mark);
  const { left, top, right, bottom } = item.edges;
  if (item.typeId === TypeId.Line) builder.path(new Path().moveTo(left, top).lineTo(right, bottom), inverseOf(ctm));
  else builder.path(mark.path, ctm.andThen(moveOf(item)).andThen(inverseOf(ctm)));
  const operator = fill ? (stroke ? 'B' : 'f') : stroke ? 'S' : 'n';
  builder.op(fill === 'evenodd' ? `${operator}*` : operator);
}

/** An image as an XObject. An inline one may name its colour space, which an XObject has to hold. */
export function xObjectOf({ image: { stream }, scope }: ImageMark): Stream {
  if (stream.ref) return stream;
  const space = stream.dict.raw('ColorSpace');
  const ColorSpace = scope.resources.dict('ColorSpace')?.raw(asName(space) ?? '') ?? space;
  return stream.withDict(stream.dict.with({ Type: 'XObject', Subtype: 'Image', ColorSpace }));
}

/** Paints the item in the state of its mark, which stays as it is. */
function paintGraphic(builder: PatchBuilder, item: GraphicItem): void {
  const { mark, standIn, home, edges } = item;
  const toUser = inverseOf(mark.state.ctm);
  const isolated = (matrix: Matrix, paint: () => void) => {
    builder.save().concat(matrix);
    paint();
    builder.restore();
  };
  if (mark.kind === 'path' && !standIn) {
    isolated(Matrix.IDENTITY, () => paintPath(builder, item, mark));
    return;
  }
  const isPicture = mark.kind === 'image';
  if (isPicture && item.values.backColor !== undefined) isolated(toUser, () => paintBackground(builder, item));
  const placement = (standIn?.matrix ?? mark.state.ctm).andThen(fitting(home, edges));
  const xObject = standIn?.form ?? (isPicture ? xObjectOf(mark) : null);
  isolated(placement.andThen(toUser), () => {
    // A built-in type draws from the initial state.
    if (standIn) builder.dash([]).op('0 J 0 j 0 g');
    builder.resource('XObject', xObject).op('Do');
  });
  if (isPicture && item.values.borderWidth) isolated(toUser, () => paintBorder(builder, item));
}

/** What takes the place of a mark. It paints `item`, unless that is gone or painted elsewhere. */
export function markPatches(splicer: Splicer, mark: PathMark | ImageMark, item: Item): Patch[] {
  const builder = mark.kind === 'path' ? keepStateChanges(splicer, mark) : splicer.builder(mark.scope);
  if (item.kind === 'graphic') paintGraphic(builder, item);
  if (mark.kind === 'path') {
    if (mark.clipRule) builder.clipTo(mark.path, mark.clipRule, Matrix.IDENTITY);
    return [builder.toPatch(mark)];
  }
  if (item.kind !== 'graphic') return [{ ...builder.toPatch(mark), released: mark.image.stream.ref }];
  const crops = cropsOf(mark).flatMap(({ place, path, rule, matrix }) => {
    const moved = matrix.andThen(moveOf(item)).andThen(inverseOf(matrix));
    return place ? keepStateChanges(splicer, place).clipTo(path, rule, moved).toPatch(place) : [];
  });
  return [...crops, { ...builder.toPatch(mark), released: item.standIn && mark.image.stream.ref }];
}

/** Paints a graphic from a page's initial state. Where it has left its clip, what that cut off stays cut off. */
export function paintDetachedGraphic(builder: PatchBuilder, item: GraphicItem, base: Matrix): void {
  const { mark } = item;
  const detachment = { base, box: boxOf(graphicItemOf(mark).home), move: moveOf(item) };
  inStateOf(builder, mark, detachment, () => paintGraphic(builder, item));
}
