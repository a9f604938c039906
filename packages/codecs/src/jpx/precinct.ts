// Precincts and their code-blocks (T.800 B.6 and B.7).
import { type Area, bandArea, cell, cellsOver, heightOf, intersect, isEmpty, widthOf } from './area';
import type { Budget } from './faults';
import { TagTree } from './header-bits';
import type { Band, Resolution, TileComponent } from './tile-layout';

/** The bytes that one packet adds to one codeword segment. */
export interface Chunk {
  start: number;
  length: number;
  passes: number;
}

/** A code-block that a packet has included. */
export interface CodeBlock {
  area: Area;
  wanted: boolean;
  planes: number;
  /** The passes announced so far, and the state `Lblock` of B.10.7.1. */
  passes: number;
  lengthBits: number;
  chunks: Chunk[];
}

/** The code-blocks that a precinct has in one band. */
export interface BlockGrid {
  band: Band;
  area: Area;
  /** The grid's columns and rows, among those of the whole band. */
  cells: Area;
  inclusion: TagTree;
  zeroPlanes: TagTree;
  blocks: (CodeBlock | undefined)[];
}

/** The part of a resolution that has one packet in each layer. */
export interface Precinct {
  component: TileComponent;
  resolution: Resolution;
  area: Area;
  /** Where the progressions by position meet it on the reference grid (B.12.1.3). */
  x: number;
  y: number;
  wanted: boolean;
  nextLayer: number;
  grids?: BlockGrid[];
}

function areaInBand(area: Area, band: Band): Area {
  return band.orientation === 0 ? area : bandArea(area, band.orientation);
}

/** All the precincts of a tile, by component, resolution, row and column. */
export function listPrecincts(tile: Area, components: TileComponent[], budget: Budget): Precinct[] {
  const precincts: Precinct[] = [];
  for (const component of components) {
    for (const resolution of component.resolutions) {
      const { precinctWidth, precinctHeight, bands } = resolution;
      const cells = cellsOver(resolution.area, precinctWidth, precinctHeight);
      const scale = 2 ** (component.style.levels - resolution.index);
      budget.allocate(widthOf(cells) * heightOf(cells));
      for (let row = cells.y0; row < cells.y1; row++) {
        for (let column = cells.x0; column < cells.x1; column++) {
          const area = cell(column, row, precinctWidth, precinctHeight);
          const x = Math.max(tile.x0, area.x0 * scale * component.dx);
          const y = Math.max(tile.y0, area.y0 * scale * component.dy);
          const wanted = bands.some((band) => !isEmpty(intersect(areaInBand(area, band), band.window)));
          precincts.push({ component, resolution, area, x, y, wanted, nextLayer: 0, grids: undefined });
        }
      }
    }
  }
  return precincts;
}

/** A precinct's code-blocks, in the bands where it has any. */
export function makeGrids({ component, resolution, area: whole }: Precinct, budget: Budget): BlockGrid[] {
  const grids: BlockGrid[] = [];
  for (const band of resolution.bands) {
    const area = intersect(areaInBand(whole, band), band.area);
    if (isEmpty(area)) continue;
    const cells = cellsOver(area, component.style.blockWidth, component.style.blockHeight);
    const [columns, rows] = [widthOf(cells), heightOf(cells)];
    budget.allocate(columns * rows + 2);
    const blocks = new Array(columns * rows);
    grids.push({
      band,
      area,
      cells,
      inclusion: new TagTree(columns, rows),
      zeroPlanes: new TagTree(columns, rows),
      blocks,
    });
  }
  return grids;
}
