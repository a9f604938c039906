import t from 'tap';
import { registry } from '../src/registry';
import { withParts } from '../src/with-parts';

const remote = (name: string) => registry.define(`test/${name}`, { fetch: async () => name });

t.test('a part that reveals the need for another', async (t) => {
  const [first, second] = [remote('first'), remote('second')];
  let fetches = 0;
  t.equal(await withParts(() => first.get() && second.get(), { onFetch: () => fetches++ }), 'second');
  t.equal(fetches, 2);
});

t.test('an error counts only once nothing is missing', async (t) => {
  const part = remote('thrower');
  const work = () => {
    throw new Error(part.get() ?? 'too early');
  };
  await t.rejects(withParts(work), { message: 'thrower' });
});

t.test('a part with no source is tried once', async (t) => {
  const part = registry.define<string>('test/absent', {});
  t.equal(await withParts(() => part.get() ?? 'without'), 'without');
});

t.test('a transaction takes back the attempts that do not count', async (t) => {
  const part = remote('edit');
  const edits: (string | undefined)[] = [];
  const transaction = <T>(attempt: () => T) => {
    try {
      return attempt();
    } catch (error) {
      edits.pop();
      throw error;
    }
  };
  await withParts(() => edits.push(part.get()), { transaction });
  t.strictSame(edits, ['edit']);
});
