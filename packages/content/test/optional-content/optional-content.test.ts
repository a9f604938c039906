import t from 'tap';
import { type Intent, OptionalContent } from '../../src/optional-content/optional-content';
import { withObjects } from '../fixture';

const [ON, OFF] = ['6 0 R', '7 0 R'];

/** Whether object 5 shows. It is a listed group, unless it is a membership dictionary. */
function shows(entries: string, config = `/OFF [${OFF}]`, intent: Intent = 'view'): boolean {
  const catalog = `/OCProperties << /OCGs [5 0 R ${ON} ${OFF}] /D << ${config} >> >>`;
  const { context, ref } = withObjects(
    [`<< ${entries} >>`, '<< /Type /OCG >>', '<< /Type /OCG >>', '[/And 8 0 R 8 0 R]'],
    { catalog },
  );
  return context.service(OptionalContent).isVisible(ref(0), intent);
}

t.test('the default configuration', async (t) => {
  t.ok(shows(''));
  t.notOk(shows('', '/OFF [5 0 R]'));
  t.notOk(shows('', '/BaseState /OFF'));
  t.ok(shows('', '/BaseState /OFF /ON [5 0 R]'));
  t.ok(shows('/Intent /Design', '/OFF [5 0 R]'), 'a group of another intent has no effect');
});

t.test('usage', async (t) => {
  const watermark = '/Usage << /View << /ViewState /OFF >> /Print << /PrintState /ON >> >>';
  const config = '/OFF [5 0 R] /AS [<< /Event /Print /Category [/Print] /OCGs [5 0 R] >>]';
  t.same([shows(watermark, config), shows(watermark, config, 'print'), shows(watermark)], [false, true, false]);
  const button = '/Usage << /Print << /PrintState /OFF >> >>';
  t.same([shows(button), shows(button, '', 'print')], [true, false]);
});

t.test('membership', async (t) => {
  const byPolicy = (groups: string) =>
    ['AllOn', 'AnyOn', 'AnyOff', 'AllOff'].map((policy) => shows(`/OCGs ${groups} /P /${policy}`));
  t.same(byPolicy(`[${ON} ${OFF}]`), [false, true, true, false]);
  t.same(byPolicy(OFF), [false, false, true, true]);
  t.same(byPolicy('[null]'), [true, true, true, true]);
  t.ok(shows(`/OCGs ${OFF} /VE [/And ${ON} [/Not ${OFF}]]`));
  t.notOk(shows(`/VE [/Or ${OFF} [/Not ${ON}]]`));
  t.ok(shows('/VE 8 0 R'), 'an expression that contains itself ends');
});
