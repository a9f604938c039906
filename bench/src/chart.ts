import type { Comparison } from './compare';
import { figure } from './table';

const [WIDTH, LABELS, ROW, GAP] = [720, 170, 18, 14];
const LONGEST_BAR = WIDTH - LABELS - 150;

/** An SVG with a group of bars for each workload. A bar's length is its engine's speed, against the fastest of its group. */
export function chart(comparisons: readonly Comparison[]): string {
  const marks: string[] = [];
  let y = GAP;
  for (const { workload, engines } of comparisons) {
    const measured = engines.filter(({ ratio }) => ratio > 0).toSorted((a, b) => a.ratio - b.ratio);
    marks.push(`<text x="12" y="${y + 12}" font-weight="bold">${workload}</text>`);
    for (const { engine, mean, ratio } of measured) {
      const length = Math.max(1, Math.round((LONGEST_BAR * measured[0].ratio) / ratio));
      const isOwn = engine === 'platen';
      marks.push(
        `<text x="${LABELS - 8}" y="${y + 12}" text-anchor="end">${engine}</text>`,
        `<rect x="${LABELS}" y="${y + 1}" width="${length}" height="${ROW - 4}" fill="${isOwn ? '#14508c' : '#a9b2bd'}"/>`,
        `<text x="${LABELS + length + 6}" y="${y + 12}">${figure(mean)} ms${isOwn ? '' : ` (${figure(ratio)}× the time)`}</text>`,
      );
      y += ROW;
    }
    y += GAP;
  }
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${y}" font-family="sans-serif" font-size="12">
<title>Speed by workload and engine; a longer bar is faster</title>
<rect width="100%" height="100%" fill="#fff"/>
${marks.join('\n')}
</svg>
`;
}
