// The order of a tile's packets (T.800 B.12).
import { type Budget, damaged } from './faults';
import type { Parameters, Progression } from './parameters';
import type { Precinct } from './precinct';

type Comparison = (a: Precinct, b: Precinct) => number;

const byResolution: Comparison = (a, b) => a.resolution.index - b.resolution.index;
const byComponent: Comparison = (a, b) => a.component.index - b.component.index;
const byPosition: Comparison = (a, b) => a.y - b.y || a.x - b.x;
const never: Comparison = () => 0;
const always: Comparison = () => 1;

/**
 * Each order of Table A.16 is a stable sort of the precincts, which start out by component, resolution and position.
 * The layers then loop over each run of precincts that `splits` does not part.
 */
const ORDERS: readonly { sort: Comparison; splits: Comparison }[] = [
  { sort: byResolution, splits: never },
  { sort: byResolution, splits: byResolution },
  { sort: (a, b) => byResolution(a, b) || byPosition(a, b), splits: always },
  { sort: byPosition, splits: always },
  { sort: (a, b) => byComponent(a, b) || byPosition(a, b), splits: always },
];

function covers(range: Progression, { resolution, component }: Precinct): boolean {
  const hasResolution = resolution.index >= range.firstResolution && resolution.index < range.resolutionEnd;
  return hasResolution && component.index >= range.firstComponent && component.index < range.componentEnd;
}

function* follow(code: number, precincts: Precinct[], layers: number, budget: Budget): Generator<Precinct> {
  const order = ORDERS.at(code);
  if (!order) throw damaged('an unknown progression order');
  precincts.sort(order.sort);
  for (let start = 0, end = 1; start < precincts.length; start = end++) {
    while (end < precincts.length && !order.splits(precincts[start], precincts[end])) end++;
    for (let layer = 0; layer < layers; layer++) {
      budget.spend(end - start);
      for (let i = start; i < end; i++) if (precincts[i].nextLayer === layer) yield precincts[i];
    }
  }
}

/** The precinct of each packet in turn. The caller advances its `nextLayer`. */
export function* packetOrder(parameters: Parameters, precincts: Precinct[], budget: Budget): Generator<Precinct> {
  const { tileStyle, progressions } = parameters;
  if (progressions.length === 0) yield* follow(tileStyle.order, precincts, tileStyle.layers, budget);
  for (const range of progressions) {
    const layers = Math.min(range.layerEnd, tileStyle.layers);
    budget.spend(precincts.length + 1);
    const unfinished = precincts.filter((precinct) => precinct.nextLayer < layers && covers(range, precinct));
    yield* follow(range.order, unfinished, layers, budget);
  }
}
