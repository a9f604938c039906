import { type Point, Rect } from '@platen/raster';
import type { AttributeValue, AttributeValues, FileValue } from '../../attributes/attribute';
import { TRANSPARENT } from '../../attributes/color';
import { DesignObject } from '../../model/design-object';
import { boxHolds, type Edges, type PageObject } from '../../model/page-object';
import { TypeId } from '../../model/type-id';
import { HATCHED } from '../../types/shape';
import { fitting, inverseOf, mapEdges } from '../geometry';
import type { GraphicItem, Values } from '../items';
import type { ImageMark, PathMark } from '../lift/marks';
import { pathValuesOf, verticesOf } from '../lift/shapes';
import { drawForGood } from './draw-for-good';
import { ForeignObject } from './foreign-object';
import { pictureFileOf } from './picture-file';

/** How near to a line a point must be to hit it, in points. */
const HIT_DISTANCE = 2;
/** Room around a stand-in for its outline, and for text that does not fit. */
const INK_MARGIN = 1000;

/** What a path can show by itself. */
const PAINT_KEYS = new Set(['backColor', 'fillStyle', 'fillMode', 'strokeColor', 'strokeWidth', 'strokeStyle']);

/** What pictures and shapes share: they stretch to their edges, and a built-in type can draw in their place. */
abstract class ForeignGraphic extends ForeignObject<GraphicItem> {
  protected placeAt(edges: Edges): void {
    this.become({ ...this.item, edges });
  }

  /** Has its built-in type draw it with `values`, in the place of its mark. The type does not draw those in `hidden`. */
  protected redraw(values: Values, hidden: Values = {}): void {
    const { document, content, item } = this;
    const record = document.tentatively(() =>
      this.recreate({ ...values, ...hidden, hyperlink: '' })
        .setAll(values)
        .toRecord(),
    );
    const object = DesignObject.fromRecord(document, record);
    const { canvas } = drawForGood(content.page, (target) => object.type.draw(object, target, 0));
    const form = document.changes.add(canvas.toForm(Rect.expand(object.box, INK_MARGIN)));
    const matrix = inverseOf(content.toDisplay);
    const corners = object.has('vertices') ? (object.read('vertices') as AttributeValues['points']) : [];
    const standIn = { form, matrix, vertices: corners.map(([x, y]) => matrix.apply(x, y)) };
    const edges = mapEdges(object.edges, matrix, this.typeId === TypeId.Line);
    this.become({ ...item, edges, home: edges, standIn, values: { ...item.values, ...values } });
  }
}

function distanceToLine({ left, top, right, bottom }: Edges, x: number, y: number): number {
  const [dx, dy] = [right - left, bottom - top];
  const along = Math.min(1, Math.max(0, ((x - left) * dx + (y - top) * dy) / (dx * dx + dy * dy) || 0));
  return Math.hypot(left + along * dx - x, top + along * dy - y);
}

/** A line, a frame or a polygon. */
export class ForeignShape extends ForeignGraphic {
  override hitTest(x: number, y: number): PageObject | undefined {
    const { bounds } = this;
    if (this.typeId === TypeId.Line) {
      const reach = Math.max(HIT_DISTANCE, Number(this.read('strokeWidth')) / 2);
      return distanceToLine(this.edges, x, y) <= reach ? this : undefined;
    }
    return boxHolds(bounds, x, y) ? this : undefined;
  }

  protected readOwn(key: string): AttributeValue | undefined {
    const { values, mark } = this.item;
    if (key === 'vertices') return this.vertices.map(({ x, y }) => [x, y] as const);
    if (key === 'points') return this.vertices.length;
    return values[key] ?? pathValuesOf(mark as PathMark)[key];
  }

  protected writeOwn(key: string, value: AttributeValue): void {
    if (value === this.read(key)) return;
    // A shape that had no fill or outline gets one with the first attribute that describes it.
    const fill = key === 'backColor' && value !== TRANSPARENT && this.read('fillStyle') === 0 && { fillStyle: 1 };
    const isPen = key === 'strokeWidth' || key === 'strokeStyle';
    const pen = isPen && this.read('strokeColor') === TRANSPARENT && this.item.values.strokeColor === undefined;
    const values = { ...(this.has('fillStyle') && fill), ...(pen && { strokeColor: 0 }), [key]: value };
    const isPaint = PAINT_KEYS.has(key) && !(key === 'fillStyle' && value === HATCHED);
    const isBehindLine = key === 'backColor' && this.typeId === TypeId.Line;
    if (isPaint && !isBehindLine && !this.item.standIn) this.become(this.withValues(values));
    else this.redraw(values);
  }

  protected override placeAt(edges: Edges): void {
    this.content.batch(() => {
      super.placeAt(edges);
      const { a, d } = fitting(this.item.home, edges);
      const isStretched = Math.abs(a - 1) + Math.abs(d - 1) > 1e-9 || this.typeId === TypeId.Line;
      // A polygon's vertices would not come back from a box that has collapsed on the way.
      if (this.item.standIn && isStretched && this.typeId !== TypeId.Polygon) this.redraw({});
    });
  }

  protected override get variant(): number {
    return this.typeId === TypeId.Polygon && this.read('polygonType') ? TypeId.Freehand : this.typeId;
  }

  protected override copyAttributes(object: PageObject, given: Values = {}): void {
    const isPolygon = object.has('vertices');
    super.copyAttributes(object, { ...given, points: 0, vertices: [] });
    if (!isPolygon) return;
    const vertices = this.read('vertices') as AttributeValues['points'];
    object.set('vertices', vertices.length < 3 ? [...vertices, ...vertices.toReversed(), ...vertices] : vertices);
  }

  /** On the displayed page. */
  private get vertices(): Point[] {
    const { mark, standIn, home, edges } = this.item;
    const matrix = fitting(home, edges).andThen(this.content.toDisplay);
    return (standIn?.vertices ?? verticesOf(mark as PathMark)).map(({ x, y }) => matrix.apply(x, y));
  }
}

/** An image. Its FileName has no path, and the bytes of a file that looks like it. */
export class ForeignPicture extends ForeignGraphic {
  private file: { readonly matrix: string; readonly value: FileValue | undefined } | undefined = undefined;

  protected readOwn(key: string): AttributeValue | undefined {
    const { item, content } = this;
    if (key !== 'fileName' || 'fileName' in item.values) return undefined;
    const mark = item.mark as ImageMark;
    const ctm = mark.state.ctm.andThen(content.toDisplay);
    const matrix = ctm.toArray().join();
    if (this.file?.matrix !== matrix) {
      const bytes = pictureFileOf(content.page, mark, ctm);
      this.file = { matrix, value: bytes && { name: '', bytes } };
    }
    return this.file.value;
  }

  protected writeOwn(key: string, value: AttributeValue): void {
    if (key !== 'fileName' && key !== 'compression') this.become(this.withValues({ [key]: value }));
    else if (key === 'fileName' || value !== this.read(key))
      this.redraw({ [key]: value }, { backColor: 0, borderWidth: 0 });
  }
}
