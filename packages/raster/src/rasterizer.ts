import { allocateUnfilled } from '@platen/codecs';
import { Canvas } from './canvas';
import type { Rect } from './geometry/rect';
import { GlyphStore } from './glyph-store';
import type { Pixels } from './image/bitmap';
import { LayerKind, LayerStack } from './layer-stack';
import { Machine } from './machine';
import { RasterError } from './raster-error';

/** The widest window that can be drawn at once, and the tallest. */
export const MAX_WINDOW_SIDE = 65536;
/** The farthest that a window can lie from the origin: positions are 24.8 fixed point. */
const MAX_COORDINATE = 2 ** 22;
/** Pixels leave through a buffer of about this size, which stays in the processor's cache. */
const EXPORT_BYTES = 32768;

/** Memory for RGBA pixels, such as an `ImageData`'s. */
export type PixelBuffer = Uint8Array | Uint8ClampedArray;

function checkWindow({ x0, y0, x1, y1 }: Rect): void {
  const isInRange = [x0, y0, x1, y1].every((edge) => Number.isInteger(edge) && Math.abs(edge) <= MAX_COORDINATE);
  if (!isInRange || Math.min(x1 - x0, y1 - y0) < 1 || Math.max(x1 - x0, y1 - y0) > MAX_WINDOW_SIDE) {
    throw new RasterError(
      `The window (${x0}, ${y0}) to (${x1}, ${y1}) must be whole pixels within ${MAX_COORDINATE} of the origin, ` +
        `and 1 to ${MAX_WINDOW_SIDE} on each side`,
    );
  }
}

/**
 * Draws pictures. It owns a wasm instance and a cache of glyphs, which are collected with it: keep one and reuse
 * it, since a new one has to fault its memory in.
 */
export class Rasterizer {
  private readonly machine = new Machine();
  private readonly glyphs = new GlyphStore(this.machine);

  /** The size that its wasm memory has grown to. */
  get memoryBytes(): number {
    return this.machine.kernel.memory.buffer.byteLength;
  }

  /**
   * Runs `draw` on a new canvas and gives a copy of its pixels. `window` is the part of the plane that is drawn: all
   * of a picture, or a band or tile of one. `background` is 0xRRGGBB, or undefined for none. Calls may nest.
   * With `into`, the pixels go to the start of that buffer, which spares a long job new memory for each picture.
   *
   * @example rasterizer.render(Rect.of(0, 0, 64, 64), 0xffffff, (canvas) => canvas.fillPath(path, matrix, { color: 0 }))
   */
  render(window: Rect, background: number | undefined, draw: (canvas: Canvas) => void, into?: PixelBuffer): Pixels {
    checkWindow(window);
    const width = window.x1 - window.x0;
    const height = window.y1 - window.y0;
    const size = width * height * 4;
    if (into && !(into.length >= size)) {
      throw new RasterError(`The pixels need ${size} bytes; the buffer has ${into.length}`);
    }
    let data: Uint8Array = into ? new Uint8Array(into.buffer, into.byteOffset, size) : new Uint8Array(0);
    let done = 0;
    this.renderRows(window, background, draw, (rows) => {
      if (data.length === 0) data = allocateUnfilled(size);
      data.set(rows, done);
      done += rows.length;
    });
    return { width, height, data };
  }

  /**
   * Like {@link render}, but hands the pixels to `take` a few rows at a time, from the top. The rows are valid only
   * during the call. `isGray` is true if the whole picture is known to have no colour.
   */
  renderRows(
    window: Rect,
    background: number | undefined,
    draw: (canvas: Canvas) => void,
    take: (rows: Uint8Array, isGray: boolean) => void,
  ): void {
    checkWindow(window);
    const { machine } = this;
    const mark = machine.top;
    try {
      const kind = background === undefined ? LayerKind.Transparent : LayerKind.Opaque;
      const stack = new LayerStack(machine, window, kind, (background ?? 0) & 0xffffff);
      const { layer } = stack.frame;
      draw(new Canvas(stack, this.glyphs));
      this.exportLayer(layer, window, take);
    } finally {
      machine.top = mark;
    }
  }

  /** Whether the work that `within` allows is spent, so that nothing more is being painted. */
  get isSpent(): boolean {
    return Boolean(this.machine.kernel.isSpent());
  }

  /**
   * Runs `draw`, whose drawings may take that much `work` in all, in units of about a nanosecond, and that many `bytes`.
   * @throws AllowanceError
   */
  within<Result>({ work, bytes }: { readonly work: number; readonly bytes: number }, draw: () => Result): Result {
    const { machine } = this;
    machine.kernel.allowWork(work);
    machine.maxBytes = bytes;
    try {
      return draw();
    } finally {
      // A mask may have been kept half drawn.
      if (this.isSpent) machine.kernel.forgetGlyphs();
      machine.kernel.allowWork(Infinity);
      machine.maxBytes = Infinity;
    }
  }

  private exportLayer(
    layer: number,
    { x0, y0, x1, y1 }: Rect,
    take: (rows: Uint8Array, isGray: boolean) => void,
  ): void {
    const { machine } = this;
    const stride = (x1 - x0) * 4;
    const rows = Math.ceil(EXPORT_BYTES / stride);
    const buffer = machine.allocate(rows * stride);
    const isGray = !machine.kernel.hasColor(layer);
    for (let y = y0; y < y1; y += rows) {
      const end = Math.min(y + rows, y1);
      machine.kernel.exportRows(layer, y, end, buffer);
      machine.reach(buffer);
      take(machine.bytes.subarray(buffer, buffer + (end - y) * stride), isGray);
    }
  }
}
