import { readFileSync } from 'node:fs';
import { PDFCreactiveX } from '@platen/facade';
import t from 'tap';
import { REFERENCE_PATH, reference } from '../scripts/reference';

const text = reference();

t.ok(readFileSync(REFERENCE_PATH, 'utf8') === text, `${REFERENCE_PATH} is current; if not, run: npm run reference`);

const members = Object.entries(Object.getOwnPropertyDescriptors(PDFCreactiveX.prototype)).slice(1);
const entryOf = (name: string) => text.split(`\n#### ${name}\n`)[1]?.split('\n#')[0];
const undocumented = members.filter(([name, { value }]) => !entryOf(name)?.includes(value ? '```js' : name));
t.same(
  undocumented.map(([name]) => name),
  [],
  'every member is described, and every method has an example',
);
