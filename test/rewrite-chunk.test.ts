import t from 'tap';
import { rewriteChunk } from '../scripts/rewrite-chunk';

const rewritten = (code: string) => rewriteChunk(code, 'index.cjs', (source) => source.includes('lazy'));

/** Runs rewritten code, and notes which modules it loads. */
function load(code: string) {
  const [exports, loaded] = [{} as Record<string, unknown>, [] as string[]];
  const require = (source: string) => loaded.push(source) && { answer: 42 };
  new Function('exports', 'require', rewritten(code))(exports, require);
  return { exports, loaded };
}

t.test('a lazy module is loaded once, when a member is first read', async (t) => {
  const { exports, loaded } = load(`const eager = require("./core");
require("./lazy-unused");
let part = require("./lazy");
part = __toESM(part, 1);
exports.answer = part.answer;
exports.twice = () => 2 * part.answer;`);
  t.same(loaded, ['./core']);
  t.same([exports.answer, exports.twice()], [42, 84]);
  t.same(loaded, ['./core', './lazy']);
});

t.test('only a variable that can change stays behind a getter', async (t) => {
  const getter = (name: string) =>
    `Object.defineProperty(exports, "${name}", { enumerable: true, get: function() { return ${name}; } });`;
  const { exports } = load(`const fixed = 1;\nlet other, count = 0;\nexports.add = () => count++;
${getter('fixed')}\n${getter('count')}`);
  exports.add();
  t.same([Object.getOwnPropertyDescriptor(exports, 'fixed').value, exports.count], [1, 1]);
});

t.test('text that looks like code stays text, in ASCII', async (t) => {
  const text = 'é😀\nconst part = require("./lazy");\n';
  const code = `exports.text = \`${text}\`;`;
  t.equal(load(code).exports.text, text);
  t.match(rewritten(code), /^\p{ASCII}*$/u);
});

t.test('a form that it does not know fails the build', async (t) => {
  const cases = [
    ['const { answer } = require("./lazy");', /^index.cjs: .\/lazy would be loaded at once: const \{/],
    ['var part = __toESM(require("./lazy"));', /would be loaded at once/],
    ['const part = require("./lazy");\nconst all = () => Object.keys(part);', /part is lazy, so only its members/],
    ['String.raw`é`;', /tagged template/],
  ] as const;
  for (const [code, message] of cases) t.throws(() => rewritten(code), message);
});
