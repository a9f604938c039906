import t from 'tap';
import { BLUE, draw, RED, shows, WHITE } from '../draw/pictures';

const INVERT = '<< /FunctionType 2 /Domain [0 1] /N 1 /C0 [1] /C1 [0] >>';
const resources = `/ExtGState << /All << /TR ${INVERT} >> /Red << /TR [${INVERT} /Identity /Identity /Identity] >>
  /None << /TR ${INVERT} /TR2 /Default >> >>`;
const image = (entries: string, data: string) =>
  `q 100 0 0 10 0 90 cm BI /W 1 /H 1 /F /AHx ${entries} ID ${data}> EI Q`;

t.test('transfer functions change fills, strokes and images', async () => {
  const marks =
    '/Red gs 0 0 10 10 re f q /All gs 1 1 0 RG 10 w 20 5 m 30 5 l S Q 40 0 10 10 re f /None gs 60 0 10 10 re f';
  shows('marks', draw(marks, { resources }), [
    [5, 5, RED],
    [25, 5, BLUE],
    [45, 5, RED],
    [65, 5, 0],
    [90, 5, WHITE],
  ]);
  shows('colour', draw(`/All gs ${image('/CS /RGB /BPC 8', 'ffff00')}`, { resources }), [[50, 95, BLUE]]);
  for (const bits of [1, 8])
    shows(`grey of ${bits} bits`, draw(`/Red gs ${image(`/CS /G /BPC ${bits}`, '00')}`, { resources }), [
      [50, 95, RED],
    ]);
});
