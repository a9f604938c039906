import { seededRandom } from '@platen/test-corpus';
import t from 'tap';
import { BLEND_MODES, type BlendMode, type Canvas, type GroupOptions, type Paint, Rect } from '../src';
import { BLACK, box, cutout, distance, IDENTITY, inkAt, picture, polyline, RED, rgbAt, rgbaAt } from './pictures';

// The plain twin: the formulas of ISO 32000-1, 11.3.5, as they stand.
const lum = ([r, g, b]: number[]) => 0.3 * r + 0.59 * g + 0.11 * b;
const sat = (c: number[]) => Math.max(...c) - Math.min(...c);
const setSat = (c: number[], s: number) => c.map((v) => (sat(c) > 0 ? ((v - Math.min(...c)) * s) / sat(c) : 0));
function setLum(color: number[], l: number): number[] {
  const c = color.map((v) => v + l - lum(color));
  const [low, high] = [Math.min(...c), Math.max(...c)];
  if (low < 0) return c.map((v) => l + ((v - l) * l) / (l - low));
  return high > 1 ? c.map((v) => l + ((v - l) * (1 - l)) / (high - l)) : c;
}
const each = (f: (b: number, s: number) => number) => (b: number[], s: number[]) => b.map((v, i) => f(v, s[i]));
const screen = (b: number, s: number) => b + s - b * s;
const hard = (b: number, s: number) => (s <= 0.5 ? 2 * b * s : screen(b, 2 * s - 1));
const lift = (b: number) => (b <= 0.25 ? ((16 * b - 12) * b + 4) * b : Math.sqrt(b));
const BLENDS: Record<BlendMode, (b: number[], s: number[]) => number[]> = {
  Normal: (_, s) => s,
  Multiply: each((b, s) => b * s),
  Screen: each(screen),
  Overlay: each((b, s) => hard(s, b)),
  Darken: each(Math.min),
  Lighten: each(Math.max),
  ColorDodge: each((b, s) => (b === 0 ? 0 : Math.min(1, b / (1 - s)))),
  ColorBurn: each((b, s) => (b === 1 ? 1 : 1 - Math.min(1, (1 - b) / s))),
  HardLight: each(hard),
  SoftLight: each((b, s) => (s <= 0.5 ? b - (1 - 2 * s) * b * (1 - b) : b + (2 * s - 1) * (lift(b) - b))),
  Difference: each((b, s) => Math.abs(b - s)),
  Exclusion: each((b, s) => b + s - 2 * b * s),
  Hue: (b, s) => setLum(setSat(s, sat(b)), lum(b)),
  Saturation: (b, s) => setLum(setSat(b, sat(s)), lum(b)),
  Color: (b, s) => setLum(s, lum(b)),
  Luminosity: (b, s) => setLum(b, lum(s)),
};

const ALL = Rect.of(0, 0, 20, 4);
const cover = (canvas: Canvas, paint: Paint, x = 0, width = 20) =>
  canvas.fillPath(box(x, 0, width, 4), IDENTITY, paint);
const unit = (color: number) => [color >> 16, (color >> 8) & 255, color & 255].map((v) => v / 255);

t.test('each blend mode follows its formula', async (t) => {
  const random = seededRandom(4);
  const colors = [0, 0xffffff, 0x808080, ...Array.from({ length: 4 }, () => Math.floor(random() * 2 ** 24))];
  for (const blendMode of BLEND_MODES) {
    const errors = colors.flatMap((under) =>
      colors.map((color) => {
        const pixels = picture(20, 4, (canvas) => {
          cover(canvas, { color: under });
          cover(canvas, { color, alpha: 0.8, blendMode });
        });
        const wanted = BLENDS[blendMode](unit(under), unit(color)).map(
          (v, i) => 255 * (0.8 * v + 0.2 * unit(under)[i]),
        );
        return distance(rgbAt(pixels, 18, 1), wanted);
      }),
    );
    t.ok(Math.max(...errors) < 2, blendMode);
  }
});

t.test('a blend over nothing is plain paint', async (t) => {
  t.same(
    rgbaAt(
      cutout(20, 4, (c) => cover(c, { ...RED, blendMode: 'Multiply' })),
      1,
      1,
    ),
    [255, 0, 0, 255],
  );
});

function grouped(options: GroupOptions, alpha: number, draw: (canvas: Canvas) => void) {
  return picture(20, 4, (canvas) => {
    cover(canvas, { color: 0xffff00 });
    canvas.beginGroup(ALL, options);
    draw(canvas);
    canvas.endGroup({ alpha });
  });
}

t.test("a group's alpha applies to it as a whole", async (t) => {
  const pixels = grouped({}, 0.5, (canvas) => {
    cover(canvas, RED);
    cover(canvas, { color: 0x0000ff }, 10);
  });
  t.ok(distance([rgbAt(pixels, 5, 1), rgbAt(pixels, 15, 1)].flat(), [255, 127, 0, 127, 127, 128]) <= 1);
});

t.test('only a non-isolated group blends with what is beneath it', async (t) => {
  const draw = (canvas: Canvas) => cover(canvas, { color: 0x00ffff, blendMode: 'Multiply' });
  t.same(rgbAt(grouped({ isolated: true }, 1, draw), 5, 1), [0, 255, 255]);
  t.same(rgbAt(grouped({ isolated: false }, 1, draw), 5, 1), [0, 255, 0]);
});

t.test('in a knockout group a mark replaces those before it', async (t) => {
  const pixels = grouped({ knockout: true }, 1, (canvas) => {
    cover(canvas, BLACK);
    cover(canvas, { ...BLACK, alpha: 0.25 }, 10);
  });
  t.ok(distance([inkAt(pixels, 5, 1), inkAt(pixels, 15, 1)], [1, 0.25]) < 0.01);
});

t.test('soft masks take alpha or luminosity, through a transfer table and within the clip', async (t) => {
  const through = (mask: Parameters<Canvas['clipSoftMask']>[1]) => {
    const pixels = picture(20, 4, (canvas) => {
      canvas.clipPath(polyline([0, 0, 18, 0, 18, 4, 9, 5, 0, 4]), IDENTITY);
      canvas.clipSoftMask(ALL, mask, () => cover(canvas, { color: 0x00ff00, alpha: 0.8 }, 0, 10));
      cover(canvas, BLACK);
    });
    return [5, 15, 19].map((x) => inkAt(pixels, x, 1));
  };
  const transfer = Uint8Array.from({ length: 256 }, (_, i) => 255 - i);
  t.ok(distance(through({}), [0.8, 0, 0]) < 0.01);
  t.ok(distance(through({ transfer }), [0.2, 1, 0]) < 0.01);
  t.ok(distance(through({ backdrop: 0 }), [0.472, 0, 0]) < 0.01);
  t.ok(distance(through({ backdrop: 0xff0000 }), [0.532, 0.3, 0]) < 0.01);
});
