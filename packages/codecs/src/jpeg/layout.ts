// How a frame's blocks map to the output: ITU-T T.81, A.1.1 and A.2.
import type { FrameComponent } from './header';

/** A rectangle in pixels of the full-size image. */
export interface JpegRegion {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface ComponentLayout extends FrameComponent {
  /** The side of a decoded block. */
  blockSize: number;
  /** The size in blocks, without those that only fill up a unit. */
  columns: number;
  rows: number;
  /** The size in decoded samples. */
  width: number;
  height: number;
}

/** The pixels to produce along one axis, and the units that they depend on. */
export interface Extent {
  start: number;
  end: number;
  unitSize: number;
  units: number;
  firstUnit: number;
  endUnit: number;
}

export interface Layout {
  components: ComponentLayout[];
  x: Extent;
  y: Extent;
}

function extentOf(size: number, blocks: number, scale: number, from: number, length: number): Extent {
  if (Number.isNaN(from + length)) throw new RangeError('region must hold numbers');
  const reduced = Math.ceil(size / scale);
  const start = Math.min(Math.max(0, Math.floor(from / scale)), reduced);
  const end = Math.min(Math.max(start, Math.ceil((from + length) / scale)), reduced);
  const unitSize = (blocks * 8) / scale;
  const units = Math.ceil(reduced / unitSize);
  // Interpolation reaches one pixel further on each side.
  const firstUnit = Math.max(0, Math.floor((start - 1) / unitSize));
  return { start, end, unitSize, units, firstUnit, endUnit: Math.min(units, Math.ceil((end + 1) / unitSize)) };
}

/** Lays out a frame that is to be shrunk `scale` times. */
export function layOut(
  frame: FrameComponent[],
  width: number,
  height: number,
  scale: number,
  region?: JpegRegion,
): Layout {
  const unitAcross = Math.max(...frame.map(({ across }) => across));
  const unitDown = Math.max(...frame.map(({ down }) => down));
  const components = frame.map((component) => {
    const [shareX, shareY] = [component.across / unitAcross, component.down / unitDown];
    // A subsampled component is shrunk less than the others, which spares enlarging it again.
    const largerShare = Math.max(shareX, shareY);
    const blockSize = Math.min(8, (8 / scale) * (largerShare === 0.25 ? 4 : largerShare === 0.5 ? 2 : 1));
    const [columns, rows] = [(width * component.across) / unitAcross / 8, (height * component.down) / unitDown / 8];
    return {
      ...component,
      blockSize,
      columns: Math.ceil(columns),
      rows: Math.ceil(rows),
      width: Math.ceil(columns * blockSize),
      height: Math.ceil(rows * blockSize),
    };
  });
  return {
    components,
    x: extentOf(width, unitAcross, scale, region?.x ?? 0, region?.width ?? width),
    y: extentOf(height, unitDown, scale, region?.y ?? 0, region?.height ?? height),
  };
}
