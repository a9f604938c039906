import type { Comparison } from './compare';
import { WORKLOADS } from './engine';
import type { ScenarioResult } from './measure';

/** Three significant digits, and no exponent. */
export function figure(value: number | null): string {
  if (value === null || !Number.isFinite(value)) return '-';
  return value >= 100 ? value.toFixed(0) : value.toPrecision(3);
}

/** A Markdown table, padded so that it reads well in a terminal too. The first row is the heading. */
export function table(rows: readonly (readonly string[])[]): string {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const line = (row: readonly string[]) =>
    `| ${row.map((cell, column) => (column === 0 ? cell.padEnd(widths[0]) : cell.padStart(widths[column]))).join(' | ')} |`;
  return [rows[0], widths.map((width) => '-'.repeat(width)), ...rows.slice(1)].map(line).join('\n');
}

export function describe({ workload, engines, fastestPeer, files }: Comparison, perFile: boolean): string {
  const verdict = fastestPeer ? `: ${figure(fastestPeer.ratio)}× the fastest peer, ${fastestPeer.engine}` : '';
  const rows = [
    ['', ...engines.map(({ engine }) => engine), 'best peer ÷ platen'],
    ...(perFile ? files : []).map(({ name, ratio }, file) => [
      name,
      ...engines.map(({ times }) => figure(times[file])),
      figure(ratio),
    ]),
    ['mean ms', ...engines.map(({ mean }) => figure(mean)), ''],
    ['time ÷ platen', ...engines.map(({ ratio }) => figure(ratio)), ''],
    ['peak MB', ...engines.map(({ peakMegabytes }) => figure(peakMegabytes)), ''],
  ];
  const shown = perFile ? rows : rows.map((row) => row.slice(0, -1));
  return `### ${workload} (${WORKLOADS[workload]})${verdict}\n\n${table(shown)}\n`;
}

export function describeScenario({ name, title, cases }: ScenarioResult): string {
  const rows = cases.map(({ label, result }) => [
    result?.remark ? `${label}: ${result.remark}` : label,
    figure(result?.milliseconds ?? null),
    figure(result?.peakMegabytes ?? null),
  ]);
  return `### ${name} (${title})\n\n${table([['', 'ms', 'peak MB'], ...rows])}\n`;
}
