import { asDict, asStream, Dict } from '../values/dict';
import type { Stream } from '../values/stream';
import { asBox, asList, asNumber, type Box, type PdfValue, type Ref, resolve } from '../values/value';

/** The page tree nodes above a page, nearest first. */
export interface Ancestor {
  readonly dict: Dict;
  readonly parent: Ancestor | undefined;
}

const LETTER: Box = [0, 0, 612, 792];
const MOST_PARENTS = 256;

const hasArea = (box: Box | undefined): box is Box => box !== undefined && box[2] > box[0] && box[3] > box[1];

function ancestorsByParent(dict: Dict, depth = 0): Ancestor | undefined {
  const parent = depth < MOST_PARENTS ? dict.dict('Parent') : undefined;
  return parent && { dict: parent, parent: ancestorsByParent(parent, depth + 1) };
}

/** A page object, with what it inherits (ISO 32000-2, 7.7.3.3 and 7.7.3.4). */
export class Page {
  readonly mediaBox: Box;
  /** What is displayed: the CropBox, cut to the MediaBox. */
  readonly cropBox: Box;
  /** Clockwise: 0, 90, 180 or 270. */
  readonly rotate: number;
  /** Points per unit of the page's space. */
  readonly userUnit: number;

  /** Without `ancestors`, attributes are inherited along /Parent. */
  constructor(
    readonly dict: Dict,
    private readonly ancestors: Ancestor | undefined = ancestorsByParent(dict),
  ) {
    const media = asBox(this.inherited('MediaBox'));
    const [left, bottom, right, top] = hasArea(media) ? media : LETTER;
    const crop = asBox(this.inherited('CropBox'));
    const visible: Box | undefined = crop && [
      Math.max(crop[0], left),
      Math.max(crop[1], bottom),
      Math.min(crop[2], right),
      Math.min(crop[3], top),
    ];
    this.mediaBox = hasArea(media) ? media : LETTER;
    this.cropBox = hasArea(visible) ? visible : this.mediaBox;
    const turns = (asNumber(this.inherited('Rotate')) ?? 0) / 90;
    this.rotate = Number.isInteger(turns) ? (turns & 3) * 90 : 0;
    const unit = dict.number('UserUnit') ?? 1;
    this.userUnit = unit > 0 ? unit : 1;
  }

  get ref(): Ref | undefined {
    return this.dict.ref;
  }

  /** As displayed, in points. */
  get width(): number {
    return this.side(this.rotate % 180 === 0 ? 0 : 1);
  }

  /** As displayed, in points. */
  get height(): number {
    return this.side(this.rotate % 180 === 0 ? 1 : 0);
  }

  private side(axis: number): number {
    return (this.cropBox[axis + 2] - this.cropBox[axis]) * this.userUnit;
  }

  /** From the page's own space to points from the top left of the displayed page, y downward. */
  get displayMatrix(): [number, number, number, number, number, number] {
    const unit = this.userUnit;
    const [left, bottom, right, top] = this.cropBox.map((edge) => edge * unit);
    if (this.rotate === 90) return [0, unit, unit, 0, -bottom, -left];
    if (this.rotate === 180) return [-unit, 0, 0, unit, right, -bottom];
    if (this.rotate === 270) return [0, -unit, -unit, 0, top, right];
    return [unit, 0, 0, -unit, -left, top];
  }

  get resources(): Dict {
    return asDict(this.inherited('Resources')) ?? Dict.EMPTY;
  }

  /** The page's own entry, or the nearest ancestor's, as written. */
  inherited(key: string): PdfValue {
    let value = this.dict.raw(key);
    for (let node = this.ancestors; node && resolve(value) === null; node = node.parent) value = node.dict.raw(key);
    return value;
  }

  /** The page that `dict` would be in this one's place. */
  withDict(dict: Dict): Page {
    return new Page(dict, this.ancestors);
  }

  contents(): Stream[] {
    return asList(this.dict.raw('Contents')).flatMap((item) => asStream(item) ?? []);
  }

  annotations(): Dict[] {
    return (this.dict.array('Annots') ?? []).flatMap((item) => asDict(item) ?? []);
  }
}
