import t from 'tap';
import * as X from '../src';
import { findCommand } from '../src/commands';
import { EVENT_NAMES } from '../src/events';
import { ATTRIBUTES, BOOKMARK_MEMBERS, CONSTANTS, CONTROL_MEMBERS, EVENTS, OBJECT_MEMBERS } from './contract';

const exported = new Map<string, unknown>(Object.entries(X));
const pdf = new X.PDFCreactiveX();

function sample(owner: string): X.acObject | undefined {
  if (owner === 'Document') return pdf.Document;
  if (owner === 'PageNumbers' || owner === 'Signature') return pdf.Document.Attribute(owner);
  if (owner === 'Page') return pdf.Document.Attribute('Pages')[0];
  if (owner === 'Cell') return pdf.GetObjectByName(`${sample('Table')?.Name}.Cells[1,1]`) ?? undefined;
  const id = Number(exported.get(`acObjectType${owner}`));
  return pdf.control.environment.types.find(id) && pdf.CreateObject(id);
}

t.test('constants have their values, alone and in their groups', async (t) => {
  const isRight = ({ group, name, value }: (typeof CONSTANTS)[number]) =>
    exported.get(name) === value && (group === '' || Reflect.get(Object(exported.get(group)), name) === value);
  t.same(
    CONSTANTS.filter((constant) => !isRight(constant)),
    [],
  );
  t.same(Object.values(X.RotatePageConstants), [-90, 90, 180]);
});

t.test('members, events, commands and attributes are there', async (t) => {
  const commands = CONSTANTS.filter(({ group }) => group === 'CommandToolConstants');
  const lacking = ATTRIBUTES.filter(({ owner, name }) => !sample(owner)?.model.has(name));
  const missing = [
    ...CONTROL_MEMBERS.filter((name) => !(name in pdf)),
    ...OBJECT_MEMBERS.filter((name) => !(name in pdf.Document)),
    ...BOOKMARK_MEMBERS.filter((name) => !(name in pdf.RootBookmark)),
    ...EVENTS.filter((name) => !EVENT_NAMES.some((known) => known === name)),
    ...commands.filter(({ value }) => !findCommand(value)).map(({ name }) => name),
    ...new Set(lacking.map(({ owner, name }) => (sample(owner) ? `${owner}.${name}` : `acObjectType${owner}`))),
  ];
  t.same(missing, []);
});

t.test('attributes start at their defaults', async (t) => {
  const wrong = ATTRIBUTES.filter(({ owner, name, initial }) => {
    const object = sample(owner);
    return initial !== undefined && object?.model.has(name) && String(object.Attribute(name)) !== initial;
  });
  t.same(wrong, []);
});
