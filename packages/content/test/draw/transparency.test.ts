import { stream } from '@platen/test-corpus';
import { BLUE, draw, PINK, RED, shows, WHITE } from './pictures';

const INVERSE = '/TR << /FunctionType 2 /Domain [0 1] /C0 [1] /C1 [0] /N 1 >>';
const RESOURCES = `/XObject << /G 6 0 R >> /ExtGState << /Half << /ca .5 /CA .5 >> /Multiply << /BM /Multiply >>
  /Light << /SMask << /S /Luminosity /G 5 0 R >> >> /Alpha << /SMask << /S /Alpha /G 5 0 R >> >>
  /Backed << /SMask << /S /Luminosity /G 5 0 R /BC [1] >> >> /Inverse << /SMask << /S /Alpha /G 5 0 R ${INVERSE} >> >> >>`;

function page(content: string, group = '', attributes = '', ignoreTransparency = false) {
  const entries = `/Subtype /Form /BBox [0 0 60 100] /Group << /S /Transparency /CS /DeviceGray ${attributes} >>`;
  return draw(content, {
    resources: RESOURCES,
    objects: [stream(entries, group), stream(entries, group)],
    ignoreTransparency,
  });
}

const RED_PAGE = '1 0 0 rg 0 0 100 100 re f';
const TWO = '1 0 0 rg 0 0 40 100 re f 0 0 1 rg 20 0 40 100 re f';
const PALE_BLUE = 0x8080ff;

shows('constant alpha', page(`/Half gs ${RED_PAGE}`), [[5, 5, PINK]]);
shows('transparency ignored', page(`/Half gs ${RED_PAGE}`, '', '', true), [[5, 5, RED]]);
shows('a blend mode', page(`1 1 0 rg 0 0 50 100 re f /Multiply gs 1 0 1 rg 0 0 100 100 re f`), [
  [5, 5, RED],
  [95, 5, 0xff00ff],
]);
shows('a stroke knocks out its fill', page('/Half gs 1 0 0 rg 0 0 1 RG 20 w 20 20 60 60 re B'), [
  [25, 50, PALE_BLUE],
  [50, 50, PINK],
]);
shows('a group has one alpha', page('/Half gs /G Do', TWO), [
  [10, 5, PINK],
  [30, 5, PALE_BLUE],
]);
shows('a knockout group', page('/G Do', `/Half gs ${TWO}`, '/K true'), [
  [10, 5, PINK],
  [30, 5, PALE_BLUE],
]);

const BLENDED = '/Multiply gs 0 0 1 rg 0 0 60 100 re f';
shows('an isolated group', page(`${RED_PAGE} /G Do`, BLENDED, '/I true'), [[10, 5, BLUE]]);
shows('a non-isolated group', page(`${RED_PAGE} /Half gs /G Do`, BLENDED), [[10, 5, 0x800000]]);

const MASK = '.5 g 0 0 30 100 re f';
const across = (...colors: number[]) => colors.map((color, i): [number, number, number] => [15 + 30 * i, 5, color]);
shows('a luminosity mask', page(`/Light gs ${RED_PAGE}`, MASK), across(PINK, WHITE, WHITE));
shows('its backdrop', page(`/Backed gs ${RED_PAGE}`, MASK), across(PINK, RED, RED));
shows('an alpha mask', page(`/Alpha gs ${RED_PAGE}`, MASK), across(RED, WHITE, WHITE));
shows('its transfer function', page(`/Inverse gs ${RED_PAGE}`, MASK), across(WHITE, RED, RED));
shows('a mask on a group', page('/Light gs /G Do', MASK), across(0xbfbfbf, WHITE, WHITE));

const strips = Array.from({ length: 10 }, (_, i) => `0 ${90 - 10 * i} 100 10 re f`).join(' ');
shows('a mask that many marks share', page(`/Backed gs 1 0 0 rg ${strips}`, MASK), across(PINK, RED, RED));
