import {
  type ColorPaint,
  type Device,
  DeviceCMYK,
  type GlyphRun,
  type Group,
  type Paint,
  type PaintState,
  type PdfImage,
  type Plane,
  type Shading,
  type TilingPaint,
} from '@platen/content';
import { type FillRule, LINE_CAPS, LINE_JOINS, Matrix, Path, Rect } from '@platen/raster';
import { decimal } from '../../rounding';
import type { PageFonts } from './fonts';
import { imageOf } from './images';
import { shadingOf } from './shadings';
import { boxOf, FIRST_ROW_ON_TOP, matrixOf, numbers, pathOf, rgbOf } from './syntax';

/** Images are reduced as far as this many samples to the point allows: 600 dpi for stencils, else 300. */
const STENCIL_DETAIL = 600 / 72;
const IMAGE_DETAIL = 300 / 72;
/** Keeps lines short, and the operand stack within what small printers have. */
const GLYPHS_IN_SHOW = 10;
/** In characters: a longer cell might pass the 65,535 tokens that a procedure holds. */
const LONGEST_CELL = 130_000;
/** In characters: the image of a page is smaller than this, and quicker to print. */
const LONGEST_PAGE = 2 ** 26;

const placementOf = ({ matrix: { a, b, c, d }, x, y }: GlyphRun, i: number) => new Matrix(a, b, c, d, x[i], y[i]);
const linearPart = ({ a, b, c, d }: Matrix) => matrixOf(new Matrix(a, b, c, d, 0, 0));

function colorOf(paint: ColorPaint): string {
  // Black text stays one ink.
  if (paint.space === DeviceCMYK) return `${numbers(...paint.components)} setcmykcolor\n`;
  const { rgb } = paint;
  return rgb === (rgb & 255) * 0x010101 ? `${numbers((rgb & 255) / 255)} setgray\n` : `${rgbOf(rgb)} setrgbcolor\n`;
}

function penOf({ strokeStyle: { width, cap, join, miterLimit, dash, dashPhase }, ctm }: PaintState): string {
  const isDashed = dash.some((length) => length >= 0.001) && dash.every((length) => length >= 0);
  const shape = numbers(Math.max(1, miterLimit), LINE_JOINS.indexOf(join), LINE_CAPS.indexOf(cap));
  const dashes = isDashed ? `[${numbers(...dash.slice(0, 10))}] ${numbers(dashPhase)}` : '[] 0';
  return `${dashes} ${shape} ${decimal(Math.abs(width), 6)} ${linearPart(ctm)}`;
}

function isOpaque({ format, width, height, stride, data }: Plane): boolean {
  const wholeBytes = format === 'bits' ? width >> 3 : width;
  const tail = format === 'bits' ? (0xff00 >> (width & 7)) & 0xff : 0;
  for (let y = 0, at = 0; y < height; y++, at += stride) {
    if (data.subarray(at, at + wholeBytes).some((level) => level !== 255)) return false;
    if ((data[at + wholeBytes] & tail) !== tail) return false;
  }
  return true;
}

/** Turns a page's marks into PostScript, whose user space must be the device's space. */
export class PostScriptDevice implements Device {
  code = '';
  /** Set on meeting what PostScript cannot say, such as transparency. `code` is then of no use. */
  needsImage = false;
  private readsFile = false;
  private paint: Paint | undefined = undefined;
  private font = '';

  constructor(private readonly fonts: PageFonts) {}

  drawPath(path: Path, rule: FillRule | undefined, stroke: boolean, state: PaintState): void {
    this.paintPath(pathOf(path, state.ctm), rule, stroke, state);
  }

  drawText(run: GlyphRun, state: PaintState): void {
    if (this.needsImage || !run.matrix.invert()) return;
    if (run.font.type3) {
      for (let i = 0; i < run.count && (run.fills || run.strokes); i++) {
        run.type3Glyph(run.glyphs[i])?.paint(this, placementOf(run, i), state.clipBounds, state);
      }
      return;
    }
    if (run.fills && this.use(state.fill, state.fillAlpha, state)) this.show(run);
    for (let i = 0; i < run.count && run.strokes; i++) {
      const outline = new Path();
      run.font.outline(run.glyphs[i], outline);
      this.paintPath(pathOf(outline, placementOf(run, i)), undefined, true, state);
    }
  }

  drawImage(image: PdfImage, state: PaintState): void {
    const { isStencil } = image;
    const matrix = FIRST_ROW_ON_TOP.andThen(state.ctm);
    const shows = isStencil ? this.use(state.fill, state.fillAlpha, state) : this.admits(state.fillAlpha, state);
    if (!shows || !matrix.invert()) return;
    const detail = isStencil ? STENCIL_DETAIL : IMAGE_DETAIL;
    const width = Math.ceil(Math.hypot(matrix.a, matrix.b) * detail);
    const height = Math.ceil(Math.hypot(matrix.c, matrix.d) * detail);
    const { color, alpha } = image.decode({ width, height }) ?? {};
    const plane = color ?? alpha;
    if (color && alpha && !isOpaque(alpha)) this.needsImage = true;
    if (!plane || this.needsImage) return;
    const { code, readsFile } = imageOf(plane, matrix, { isStencil: !color, interpolate: image.interpolate });
    this.code += code;
    this.readsFile ||= readsFile;
  }

  drawShading(shading: Shading, state: PaintState): void {
    if (!this.admits(state.fillAlpha, state) || !state.ctm.invert()) return;
    if (shading.kind === 'mesh') this.needsImage = true;
    else this.code += `q ${matrixOf(state.ctm)} concat ${shadingOf(shading)} shfill Q\n`;
  }

  pushClip(path: Path, rule: FillRule, matrix: Matrix): void {
    const clip = path.isEmpty ? '0 0 0 0 rectclip' : `${pathOf(path, matrix)}${rule === 'evenodd' ? 'eoclip' : 'clip'}`;
    this.code += `q ${clip} newpath\n`;
  }

  popClip(): void {
    this.code += 'Q\n';
    this.paint = undefined;
    this.font = '';
  }

  beginGroup({ alpha, blendMode, softMask }: Group): void {
    if (alpha < 1 || blendMode !== 'Normal' || softMask) this.needsImage = true;
  }

  /** Whether a mark with this compositing is to be written. */
  private admits(alpha: number, { blendMode, softMask, transfer }: PaintState): boolean {
    if (alpha === 0) return false;
    if (alpha < 1 || blendMode !== 'Normal' || softMask || transfer) this.needsImage = true;
    if (this.code.length > LONGEST_PAGE) this.needsImage = true;
    return !this.needsImage;
  }

  /** Makes `paint` the current colour. False if it leaves no mark. */
  private use(paint: Paint, alpha: number, state: PaintState): boolean {
    if (paint.kind === 'none' || !this.admits(alpha, state)) return false;
    if (paint === this.paint) return true;
    if (paint.kind === 'color') {
      this.code += colorOf(paint);
    } else if (!paint.matrix.invert()) {
      return false;
    } else if (paint.kind === 'tiling') {
      this.useTiling(paint);
    } else if (paint.shading.kind === 'mesh') {
      this.needsImage = true;
    } else {
      this.code += `<< /PatternType 2 /Shading ${shadingOf(paint.shading)} >> ${matrixOf(paint.matrix)} Pattern\n`;
    }
    this.paint = paint;
    return !this.needsImage;
  }

  /** The cell is played at the size at which it shows, so that rounding and the detail of its images suit the page. */
  private useTiling(paint: TilingPaint): void {
    const { expansion } = paint.matrix;
    const toCell = Matrix.scaling(expansion);
    const bbox = toCell.applyToRect(paint.bbox);
    const [xStep, yStep] = [paint.xStep, paint.yStep].map((step) => Math.max(step * expansion, 0.001));
    const cell = new PostScriptDevice(this.fonts);
    paint.paintCell(cell, toCell, bbox);
    const isTooSmall = Math.min(Rect.width(bbox), Rect.height(bbox)) < 0.01;
    if (cell.needsImage || cell.readsFile || cell.code.length > LONGEST_CELL || isTooSmall) this.needsImage = true;
    this.code += `<< /PatternType 1 /PaintType 1 /TilingType 2 /BBox ${boxOf(bbox)}
/XStep ${decimal(xStep, 6)} /YStep ${decimal(yStep, 6)} /PaintProc {pop\n${cell.code}} >>
${matrixOf(Matrix.scaling(1 / expansion).andThen(paint.matrix))} Pattern\n`;
  }

  private paintPath(path: string, rule: FillRule | undefined, stroke: boolean, state: PaintState): void {
    if (rule && this.use(state.fill, state.fillAlpha, state)) {
      this.code += `${path}${rule === 'evenodd' ? 'eofill' : 'fill'}\n`;
    }
    if (stroke && state.ctm.invert() && this.use(state.stroke, state.strokeAlpha, state)) {
      this.code += `${path}${penOf(state)} S\n`;
    }
  }

  private show(run: GlyphRun): void {
    const { count, x, y } = run;
    const slotAt = (i: number) => this.fonts.slotOf(run.font, run.glyphs[i]);
    const matrix = linearPart(run.matrix);
    for (let start = 0, end = 0; start < count; start = end) {
      const { font } = slotAt(start);
      let codes = '';
      let steps = '';
      for (; end < count && end - start < GLYPHS_IN_SHOW && slotAt(end).font === font; end++) {
        codes += slotAt(end).code;
        steps += end + 1 < count ? `${numbers(x[end + 1] - x[end], y[end + 1] - y[end])} ` : '0 0';
      }
      const selection = `/${font} ${matrix} selectfont\n`;
      if (selection !== this.font) this.code += selection;
      this.font = selection;
      this.code += `<${codes}> [${steps}] ${numbers(x[start], y[start])} T\n`;
    }
  }
}
