// How a tile divides into components, resolutions, bands and precincts (T.800 B.5 and B.6), and which parts are wanted.
import { type Area, bandArea, cellsOver, intersect, subsample, widen } from './area';
import type { Component, Tile } from './codestream';
import { type Budget, damaged } from './faults';
import type { CodingStyle, Quantization } from './parameters';
import type { CodeBlock } from './precinct';

/** The coefficients of one orientation at one resolution. */
export interface Band {
  /** 0 to 3 for LL, HL, LH and HH. */
  orientation: number;
  area: Area;
  /** The part that the result depends on. */
  window: Area;
  planes: number;
  /** The quantization step, or 0 on the reversible path. */
  step: number;
  /** The code-blocks that touch the window and have data, as the packets bring them. */
  blocks: CodeBlock[];
}

/** A component at one size. */
export interface Resolution {
  /** 0 is the smallest. */
  index: number;
  area: Area;
  window: Area;
  bands: Band[];
  precinctWidth: number;
  precinctHeight: number;
}

/** One component of a tile. */
export interface TileComponent extends Component {
  index: number;
  style: CodingStyle;
  roiShift: number;
  resolutions: Resolution[];
}

/**
 * A window is transformed as if it were the whole signal. That spoils one sample at a cut edge for each lifting step,
 * so each resolution's window is this much wider than what is needed of it.
 */
const FILTER_REACH = 4;
const NOTHING: Area = { x0: 0, y0: 0, x1: 0, y1: 0 };

/** E.1. */
function quantize({ guardBits, derived, steps }: Quantization, depth: number, resolution: number, orientation: number) {
  const above = Math.max(0, resolution - 1);
  const packed = steps.at(derived ? 0 : 3 * above + orientation);
  if (packed === undefined) throw damaged('a band has no quantization step');
  const exponent = (packed >> 11) - (derived ? above : 0);
  const range = depth + (orientation & 1) + (orientation >> 1);
  return { planes: guardBits + exponent - 1, step: 2 ** (range - exponent) * (1 + (packed & 2047) / 2048) };
}

function layOutComponent(
  tile: Tile,
  component: Component,
  index: number,
  wanted: Area,
  reduction: number,
): TileComponent {
  const style = tile.parameters.style(index);
  const quantization = tile.parameters.quantization(index);
  const roiShift = tile.parameters.roiShift(index);
  const resolutions: Resolution[] = [];
  let area = subsample(tile.area, component.dx, component.dy);
  let needed = cellsOver(wanted, component.dx, component.dy);
  for (let level = style.levels; level >= 0; level--) {
    const skipped = level > style.levels - reduction;
    const window = skipped ? NOTHING : intersect(widen(needed, FILTER_REACH), area);
    const bands = (level === 0 ? [0] : [1, 2, 3]).map((orientation): Band => {
      const { planes, step } = quantize(quantization, component.depth, level, orientation);
      return {
        orientation,
        area: level === 0 ? area : bandArea(area, orientation),
        window: level === 0 ? window : bandArea(window, orientation),
        planes: planes + roiShift,
        step: style.reversible ? 0 : step,
        blocks: [],
      };
    });
    const sizes = style.precinctSizes?.[level] ?? 0xff;
    resolutions.unshift({
      index: level,
      area,
      window,
      bands,
      precinctWidth: 1 << (sizes & 15),
      precinctHeight: 1 << (sizes >> 4),
    });
    area = bandArea(area, 0);
    if (!skipped) needed = bandArea(window, 0);
  }
  return { ...component, index, style, roiShift, resolutions };
}

/** Lays out a tile, of which `wanted` is to be decoded. That area is on the reference grid halved `reduction` times. */
export function layOutTile(
  tile: Tile,
  components: Component[],
  wanted: Area,
  reduction: number,
  budget: Budget,
): TileComponent[] {
  budget.startTile();
  return components.map((component, index) => {
    budget.allocate(3 * tile.parameters.style(index).levels + 1);
    return layOutComponent(tile, component, index, wanted, reduction);
  });
}
