import t from 'tap';
import { DEFAULT_STROKE, Matrix, Path, type StrokeStyle } from '../src';
import { BLACK, box, circle, IDENTITY, inkAt, inkOf, picture, polyline } from './pictures';

const stroke = (path: Path, style: Partial<StrokeStyle>, matrix = IDENTITY) =>
  picture(100, 100, (canvas) => canvas.strokePath(path, matrix, BLACK, { ...DEFAULT_STROKE, ...style }));

function hasArea(name: string, area: number, ...args: Parameters<typeof stroke>): void {
  const ink = inkOf(stroke(...args));
  t.ok(Math.abs(ink - area) <= 0.5 + area * 0.006, `${name}: ${ink.toFixed(1)} for ${area.toFixed(1)}`);
}

const line = polyline([20, 50, 80, 50]);
hasArea('butt caps', 600, line, { width: 10 });
hasArea('square caps', 700, line, { width: 10, cap: 'square' });
hasArea('round caps', 600 + Math.PI * 25, line, { width: 10, cap: 'round' });

const square = box(20, 20, 60, 60);
hasArea('mitred corners', 2400, square, { width: 10 });
hasArea('bevelled corners', 2350, square, { width: 10, join: 'bevel' });
hasArea('round corners', 2300 + Math.PI * 25, square, { width: 10, join: 'round' });
hasArea('corners past the miter limit', 2350, square, { width: 10, miterLimit: 1.4 });
hasArea('a ring', 2 * Math.PI * 30 * 8, circle(50, 50, 30), { width: 8 });
hasArea('a ring with no hole', Math.PI * 30 ** 2, circle(50, 50, 10), { width: 40 });
hasArea('a line that turns back', 600 + Math.PI * 12.5, polyline([20, 50, 80, 50, 30, 50]), {
  width: 10,
  join: 'round',
});
hasArea('a pen stretched by the matrix', 60 * 12, polyline([10, 10, 40, 10]), { width: 3 }, Matrix.scaling(2, 4));
hasArea('a skewed pen', 600, line, { width: 10 }, new Matrix(1, 0, 0.5, 1, -25, 0));

hasArea('dashes', 40 * 2, line, { width: 2, dash: [10, 5] });
hasArea('an odd dash pattern with a phase', 30 * 2, line, { width: 2, dash: [10], dashPhase: 15 });
hasArea('dots', 4 * Math.PI * 16, polyline([20, 50, 81, 50]), { width: 8, dash: [0, 20], cap: 'round' });
hasArea('dashes along a huge line', 100, polyline([-1e9, 50, 1e9, 50]), { width: 2, dash: [5, 5] });
hasArea('fine dashes under a huge pen', 10000, polyline([-1e7, -1e7, 1e7, 1e7]), {
  width: 1e6,
  dash: [1],
  cap: 'round',
});
hasArea('a pattern of zeros', 120, line, { width: 2, dash: [0, 0] });

const point = new Path().moveTo(50, 50).close();
hasArea('a point with round caps', Math.PI * 400, point, { width: 40, cap: 'round' });
hasArea('a point with butt caps', 0, point, { width: 40 });
hasArea('a lone move', 0, new Path().moveTo(50, 50), { width: 40, cap: 'round' });

const crawl = new Path();
for (let i = 0; i <= 60000; i++) crawl.lineTo(20 + i / 1000, 50 + (i % 2) / 1000);
hasArea('a polyline of tiny segments', 120, crawl, { width: 2 });

t.test('a hairline shows, however the matrix squeezes it', async (t) => {
  t.ok(inkAt(stroke(polyline([0, 50.5, 100, 50.5]), { width: 0 }), 50, 50) > 0.4);
  t.ok(inkAt(stroke(polyline([0, 50500, 10, 50500]), { width: 1 }, Matrix.scaling(10, 0.001)), 50, 50) > 0.4);
});
