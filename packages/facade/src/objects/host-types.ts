import { editing, type HostAttribute, type HostAttributeType, parseFont, type Stroke } from '@platen/objects';
import { Rect } from '@platen/raster';
import type { acObject } from '../ac-object';
import { colorArgument, numberArgument, textArgument } from '../arguments';
import { TWIPS_PER_POINT, toTwips } from '../attributes/values';
import type { Control } from '../control';
import { invalidArgument } from '../errors';

/** An attribute of a host's type. A `length` is in twips. */
export interface HostAttributeDefinition {
  /** Unless given, that of `default`. */
  readonly type?: HostAttributeType;
  readonly default?: number | string | boolean;
  readonly min?: number;
  readonly max?: number;
  readonly description?: string;
}

/** A type of object that the host defines. */
export interface ObjectTypeDefinition {
  /** A word. Saved files name the type by it, so keep it the same. */
  readonly name: string;
  /** Its attributes beyond those of every object: each a definition, or just its default. */
  readonly attributes?: Readonly<Record<string, HostAttributeDefinition | number | string | boolean>>;
  /** Draws an object. It is called whenever the page is drawn or saved, and must change nothing. */
  draw(canvas: ObjectCanvas, object: acObject): void;
}

/** How `ObjectCanvas.text` sets its text. */
export interface CanvasTextOptions {
  readonly font?: string;
  readonly color?: number;
  /** As HorzAlign and VertAlign. */
  readonly horzAlign?: number;
  readonly vertAlign?: number;
  /** Of the box that it wraps and is aligned in; unless given, the rest of the object's. */
  readonly width?: number;
  readonly height?: number;
}

const inPoints = (...twips: number[]) =>
  twips.map((length) => numberArgument('A coordinate', length) / TWIPS_PER_POINT);

/** What a host's type draws on, in twips from the top left of the object's box. */
export class ObjectCanvas {
  /** @internal */
  readonly strokes: Stroke[] = [];
  private isPainted = false;

  /** @internal */
  constructor(
    readonly width: number,
    readonly height: number,
  ) {}

  moveTo(x: number, y: number): this {
    return this.extend('move', x, y);
  }

  lineTo(x: number, y: number): this {
    return this.extend('line', x, y);
  }

  curveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): this {
    return this.extend('curve', x1, y1, x2, y2, x, y);
  }

  rect(x: number, y: number, width: number, height: number): this {
    return this.extend('rect', x, y, width, height);
  }

  /** The ellipse that fills a box. */
  ellipse(x: number, y: number, width: number, height: number): this {
    return this.extend('ellipse', x, y, width, height);
  }

  closePath(): this {
    return this.extend('close');
  }

  /** Fills the path. It can still be stroked; the next segment starts a new one. */
  fill(color = 0): this {
    return this.paint(['fill', colorArgument('The colour', color)]);
  }

  /** Strokes the path, with a width in twips. */
  stroke(color = 0, width = TWIPS_PER_POINT): this {
    return this.paint(['stroke', colorArgument('The colour', color), inPoints(width)[0]]);
  }

  text(text: string, x = 0, y = 0, options: CanvasTextOptions = {}): this {
    const {
      font = '',
      color = 0,
      horzAlign = 1,
      vertAlign = 1,
      width = this.width - x,
      height = this.height - y,
    } = options;
    const [left, top, boxWidth, boxHeight] = inPoints(x, y, width, height);
    parseFont(font);
    this.strokes.push([
      'text',
      left,
      top,
      boxWidth,
      boxHeight,
      colorArgument('The colour', color),
      horzAlign,
      vertAlign,
      String(text),
      font,
    ]);
    return this;
  }

  private extend(kind: Stroke[0], ...twips: number[]): this {
    if (this.isPainted) this.strokes.push(['path']);
    this.isPainted = false;
    this.strokes.push([kind, ...inPoints(...twips)] as unknown as Stroke);
    return this;
  }

  private paint(stroke: Stroke): this {
    this.isPainted = true;
    this.strokes.push(stroke);
    return this;
  }
}

function rowOf(given: HostAttributeDefinition | number | string | boolean): HostAttribute {
  const row = typeof given === 'object' && given !== null ? given : { default: given };
  const named = row.type ?? typeof row.default;
  const type = (named === 'string' ? 'text' : named) as HostAttributeType;
  if (type !== 'length') return { ...row, type };
  const [initial, min, max] = [row.default, row.min, row.max].map((twips) =>
    twips === undefined ? twips : inPoints(Number(twips))[0],
  );
  return { ...row, type, default: initial, min, max };
}

export function registerObjectType(control: Control, definition: ObjectTypeDefinition): number {
  if (typeof definition?.draw !== 'function')
    throw invalidArgument('The definition must have a name and a function draw(canvas, object)');
  const rows = Object.entries(definition.attributes ?? {}).map(([name, given]) => [name, rowOf(given)] as const);
  return editing().registerHostType(
    control.environment,
    textArgument('The name', definition.name),
    Object.fromEntries(rows),
    (object) => {
      const canvas = new ObjectCanvas(toTwips(Rect.width(object.box)), toTwips(Rect.height(object.box)));
      definition.draw(canvas, control.wrap(object));
      return canvas.strokes;
    },
  );
}
