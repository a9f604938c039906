import { Matrix } from './geometry/matrix';
import type { Path } from './geometry/path';
import { Rect } from './geometry/rect';
import type { Glyph, GlyphRun, GlyphStore } from './glyph-store';
import type { Image, Pixels } from './image/bitmap';
import { drawImage, drawTiles } from './image/draw-image';
import { LayerKind, LayerStack } from './layer-stack';
import type { Compositing, Gradient, Mesh, Paint } from './paint';
import { paintGradient, paintMesh } from './shading';
import { inkShare, strokeStored } from './stroke';
import type { FillRule, StrokeStyle } from './style';

/** How a group treats what is beneath it, and its own earlier marks (ISO 32000-1, 11.4.5 and 11.4.6). */
export interface GroupOptions {
  /** Whether blending inside it ignores what is beneath. True unless given. */
  readonly isolated?: boolean;
  /** Whether each mark replaces the earlier ones that it covers. */
  readonly knockout?: boolean;
}

/** A glyph that is a drawing rather than an outline. */
export interface DrawnGlyph extends Glyph {
  /** With `index`, the key to its cached masks. */
  readonly font: object;
  /** Draws its shape, in any opaque colour, under `matrix`. */
  draw(canvas: Canvas, matrix: Matrix): void;
}

const OPAQUE: Paint = { color: 0 };
/** The pixels around its origin within which a drawn glyph can be cached. */
const GLYPH_BOX = Rect.of(-96, -96, 96, 96);
const PAINTED = 1;
const NOT_KEPT = 0;

/** A surface to draw on, from {@link Rasterizer.render}. Matrices lead to its pixels, with y downwards. */
export class Canvas {
  /** @internal */
  constructor(
    private readonly stack: LayerStack,
    private readonly glyphs: GlyphStore,
    private readonly isGlyph = false,
  ) {}

  /** The whole pixels outside which nothing can be painted now. */
  get clipBounds(): Rect {
    return this.stack.frame.box;
  }

  /** Fills a path. A thin upright rectangle is widened enough to show. */
  fillPath(path: Path, matrix: Matrix, paint: Paint, rule: FillRule = 'nonzero'): void {
    if (!this.stack.aim(paint.color, paint)) return;
    const { kernel, top } = this.stack.machine;
    kernel.fillPath(top, this.load(path, matrix), rule === 'evenodd');
  }

  /** Strokes a path. No line is drawn too thin to show. */
  strokePath(path: Path, matrix: Matrix, paint: Paint, style: StrokeStyle): void {
    const share = inkShare(style, matrix);
    const how = share === 1 ? paint : { ...paint, alpha: (paint.alpha ?? 1) * share };
    if (matrix.determinant === 0 || !this.stack.aim(paint.color, how)) return;
    const { machine } = this.stack;
    strokeStored(machine, machine.top, this.load(path, matrix), style);
  }

  /** Fills a run of glyphs, through the cache of masks. */
  fillGlyphs<G extends Glyph>(run: GlyphRun<G>, paint: Paint): void {
    if (this.stack.aim(paint.color, paint)) this.glyphs.fill(run);
  }

  /** Paints the shape of a drawn glyph through the cache. Gives false, having painted nothing, if it is too big. */
  fillDrawnGlyph(glyph: DrawnGlyph, matrix: Matrix, paint: Paint): boolean {
    const outcome = this.paintKeptGlyph(glyph, matrix, paint);
    if (outcome !== NOT_KEPT) return outcome === PAINTED;
    const { machine } = this.stack;
    const { kernel } = machine;
    const { a, b, c, d, e, f } = matrix;
    const mask = new LayerStack(machine, GLYPH_BOX, LayerKind.Mask, 0);
    const { layer, mark } = mask.frame;
    glyph.draw(new Canvas(mask, this.glyphs, true), new Matrix(a, b, c, d, kernel.phaseX(), kernel.phaseY()));
    kernel.setGlyphMatrix(a, b, c, d);
    kernel.keepGlyph(this.glyphs.keyOf(glyph.font, glyph.index), e, f, layer);
    machine.top = mark;
    return this.paintKeptGlyph(glyph, matrix, paint) === PAINTED;
  }

  /** Paints an image on the unit square. The paint's colour is for a stencil. */
  drawImage(image: Image, matrix: Matrix, paint: Paint = OPAQUE): void {
    drawImage(this.stack, image, matrix, paint, this.isGlyph);
  }

  /** Covers the clip with copies of a tile, side by side. `matrix` places the pixels of one copy. */
  drawTiles(tile: Pixels, matrix: Matrix, how: Compositing & { readonly smooth?: boolean } = OPAQUE): void {
    drawTiles(this.stack, tile, matrix, how.smooth === true, how);
  }

  /** Paints a gradient wherever it reaches within the clip. */
  drawGradient(gradient: Gradient, matrix: Matrix, how: Compositing = OPAQUE): void {
    if (this.stack.aim(0, how)) paintGradient(this.stack.machine, gradient, matrix);
  }

  /** Paints Gouraud-shaded triangles, which are not anti-aliased so that they leave no seams. */
  drawMesh(mesh: Mesh, matrix: Matrix, how: Compositing = OPAQUE): void {
    if (this.stack.aim(0, how)) paintMesh(this.stack.machine, mesh, matrix);
  }

  /** Narrows the clip to the pixels that a rectangle touches, until {@link popClip}. */
  clipRect(rect: Rect): void {
    this.stack.pushBox(rect);
  }

  /** Narrows the clip to a path, until {@link popClip}. An upright rectangle acts as in {@link clipRect}. */
  clipPath(path: Path, matrix: Matrix, rule: FillRule = 'nonzero'): void {
    const rect = matrix.isRectilinear ? path.asRect() : undefined;
    if (rect) this.clipRect(matrix.applyToRect(rect));
    else this.clipDrawing(path.bounds(matrix), () => this.fillPath(path, matrix, OPAQUE, rule));
  }

  /** Narrows the clip to the alpha of what `draw` paints within `bounds`, until {@link popClip}. */
  clipDrawing(bounds: Rect, draw: () => void): void {
    const { stack } = this;
    stack.pushLayer(bounds, LayerKind.Mask, 0, stack.frame.mask);
    stack.drawOrPop(draw);
    stack.turnIntoClip();
  }

  /**
   * As {@link clipDrawing}, for a soft mask. With a `backdrop` (0xRRGGBB) it is the luminosity of the drawing over
   * that colour that counts. `transfer` has 256 entries, and maps the result.
   */
  clipSoftMask(
    bounds: Rect,
    mask: { backdrop?: number | undefined; transfer?: Uint8Array | undefined },
    draw: () => void,
  ): void {
    const { stack } = this;
    const { machine } = stack;
    const { backdrop, transfer } = mask;
    const outerMask = stack.frame.mask;
    stack.pushLayer(bounds, backdrop === undefined ? LayerKind.Mask : LayerKind.Opaque, backdrop);
    stack.drawOrPop(draw);
    if (transfer) machine.put(machine.kernel.tableAddress(), transfer.subarray(0, 256));
    machine.kernel.finishSoftMask(stack.frame.layer, outerMask, transfer !== undefined);
    stack.turnIntoClip();
  }

  /** Ends the latest clip. */
  popClip(): void {
    this.stack.pop();
  }

  /** Starts a transparency group. Nothing in it shows outside `bounds`. */
  beginGroup(bounds: Rect, { isolated = true, knockout = false }: GroupOptions = {}): void {
    const { stack } = this;
    const under = isolated ? 0 : stack.frame.layer;
    stack.pushLayer(bounds, LayerKind.Transparent);
    stack.machine.kernel.setGroup(stack.frame.layer, under, knockout);
  }

  /** Ends the latest group, and lays it on what is beneath. */
  endGroup(how: Compositing = OPAQUE): void {
    const { stack } = this;
    const { layer } = stack.pop();
    if (stack.aim(0, how)) stack.machine.kernel.compositeLayer(layer);
  }

  private load(path: Path, { a, b, c, d, e, f }: Matrix): number {
    const { machine } = this.stack;
    machine.kernel.setMatrix(a, b, c, d, e, f);
    return machine.putPath(machine.top, path);
  }

  private paintKeptGlyph(glyph: DrawnGlyph, { a, b, c, d, e, f }: Matrix, paint: Paint): number {
    if (!this.stack.aim(paint.color, paint)) return PAINTED;
    const { kernel } = this.stack.machine;
    kernel.setGlyphMatrix(a, b, c, d);
    return kernel.paintKeptGlyph(this.glyphs.keyOf(glyph.font, glyph.index), e, f);
  }
}
