import type { EngineName, Workload } from './engine';
import type { BenchFile, Result } from './protocol';

export interface EngineSummary extends Result {
  readonly engine: EngineName;
  /** The geometric mean over the files that it managed, in milliseconds. */
  readonly mean: number;
  /** Its time over Platen's, on the files that both managed: above 1, Platen is faster. */
  readonly ratio: number;
}

export interface Comparison {
  readonly workload: Workload;
  readonly engines: readonly EngineSummary[];
  /** The peer that comes closest to Platen, or beats it by most. */
  readonly fastestPeer: EngineSummary | undefined;
  /** For each file, the time of whichever peer is fastest on it over Platen's. */
  readonly files: readonly { readonly name: string; readonly ratio: number | null }[];
}

const isNumber = (value: number | null) => value !== null;

function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

export function compare(
  workload: Workload,
  files: readonly BenchFile[],
  results: ReadonlyMap<EngineName, Result>,
): Comparison {
  const own = results.get('platen')?.times ?? [];
  const overOwn = (time: number | null, file: number) => (time && own[file] ? time / own[file] : null);
  const engines = [...results].map(([engine, result]) => ({
    engine,
    ...result,
    mean: geometricMean(result.times.filter(isNumber)),
    ratio: geometricMean(result.times.map(overOwn).filter(isNumber)),
  }));
  const peers = engines.filter(({ engine, ratio }) => engine !== 'platen' && ratio > 0);
  return {
    workload,
    engines,
    fastestPeer: peers.toSorted((a, b) => a.ratio - b.ratio)[0],
    files: files.map(({ name }, file) => {
      const ratios = peers.map(({ times }) => overOwn(times[file], file)).filter(isNumber);
      return { name, ratio: ratios.length > 0 ? Math.min(...ratios) : null };
    }),
  };
}
