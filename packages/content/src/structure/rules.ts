// The straight lines that may part the cells of a table.
import { type FillRule, type Matrix, type Path, type Point, Rect, Verb } from '@platen/raster';
import type { PaintState } from '../device';
import { TextDevice } from '../text/text-device';

/** A level or an upright line: where it lies, and how far it runs. */
export interface Rule {
  readonly at: number;
  readonly from: number;
  to: number;
}

/** Rules in both directions. */
export interface Ruling {
  readonly across: Rule[];
  readonly down: Rule[];
}

// In points.
/** A filled box that is thinner than this is a line. */
const THICKEST = 3;
const SHORTEST = 4;
/** Rules this close to each other meet, or are one. */
export const TOLERANCE = 2.5;
/** With more pairs of rules than this, the page is a drawing. */
const MOST_CROSSINGS = 4e6;
const POINTS_OF_VERB = [1, 1, 2, 3, 0];

/** The corners of each subpath that has no curve, on the page. */
function polylinesOf({ verbs, verbCount, coords }: Path, matrix: Matrix): Point[][] {
  const polylines: Point[][] = [];
  let open: Point[] = [];
  for (let index = 0, at = 0; index < verbCount; index++) {
    const verb = verbs[index];
    at += 2 * POINTS_OF_VERB[verb];
    // The straight sides of a rounded box are rules all the same.
    if (verb !== Verb.Line && verb !== Verb.Close) {
      open = [];
      polylines.push(open);
    }
    open.push(verb === Verb.Close ? open[0] : matrix.apply(coords[at - 2], coords[at - 1]));
  }
  return polylines.filter((points) => points.length > 1);
}

const boxOf = (a: Point, b: Point) => Rect.fromCorners(a.x, a.y, b.x, b.y);

/** Collects a page's text and, in the same pass, its rules. */
export class RuledTextDevice extends TextDevice {
  readonly ruling: Ruling = { across: [], down: [] };

  drawPath(path: Path, fill: FillRule | undefined, stroke: boolean, state: PaintState): void {
    for (const points of polylinesOf(path, state.ctm)) {
      const sides = points.slice(1).map((point, index) => boxOf(points[index], point));
      if (stroke) for (const side of sides) this.addRule(side);
      else if (fill && sides.length >= 3) this.addRule(sides.reduce(Rect.union));
    }
  }

  private addRule({ x0, y0, x1, y1 }: Rect): void {
    const [width, height] = [x1 - x0, y1 - y0];
    if (height < THICKEST && width >= SHORTEST) this.ruling.across.push({ at: (y0 + y1) / 2, from: x0, to: x1 });
    else if (width < THICKEST && height >= SHORTEST) this.ruling.down.push({ at: (x0 + x1) / 2, from: y0, to: y1 });
  }
}

/** Joins the rules that continue one another. */
function joined(rules: readonly Rule[]): Rule[] {
  let at = -Infinity;
  const snapped = rules
    .toSorted((a, b) => a.at - b.at)
    .map((rule) => {
      if (rule.at - at > TOLERANCE) at = rule.at;
      return { ...rule, at };
    });
  const result: Rule[] = [];
  for (const rule of snapped.sort((a, b) => a.at - b.at || a.from - b.from)) {
    const last = result.at(-1);
    if (last?.at === rule.at && rule.from - last.to <= TOLERANCE) last.to = Math.max(last.to, rule.to);
    else result.push(rule);
  }
  return result;
}

export const reaches = (rule: Rule, at: number) => at >= rule.from - TOLERANCE && at <= rule.to + TOLERANCE;

/** Takes out of `pool` the rules that cross `rule`. */
function takeCrossing(pool: Set<Rule>, rule: Rule): Rule[] {
  const crossing = [...pool].filter((other) => reaches(rule, other.at) && reaches(other, rule.at));
  for (const other of crossing) pool.delete(other);
  return crossing;
}

/** The sets of rules that hang together. */
export function latticesOf(ruling: Ruling): Ruling[] {
  const across = new Set(joined(ruling.across));
  const down = new Set(joined(ruling.down));
  if (across.size * down.size > MOST_CROSSINGS) return [];
  const lattices: Ruling[] = [];
  for (const seed of across) {
    across.delete(seed);
    const lattice: Ruling = { across: [seed], down: [] };
    for (const rule of lattice.across) {
      for (const upright of takeCrossing(down, rule)) {
        lattice.down.push(upright);
        for (const level of takeCrossing(across, upright)) lattice.across.push(level);
      }
    }
    if (lattice.down.length > 0) lattices.push(lattice);
  }
  return lattices;
}
