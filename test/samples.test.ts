// Runs the documentation's `js` blocks and `platen` commands against the built packages, and follows its relative links.
// A sample that needs a browser is fenced as `javascript` or `html`, and is not run.
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import * as facade from '@platen/facade';
import { needs, runTool, scratchFolder } from '@platen/test-corpus';
import t from 'tap';
import { REFERENCE_PATH } from '../scripts/reference';
import { filesIn, packages } from '../scripts/workspace';
import { run } from './consumer';
import { PASSWORD, sampleInputs, TOOLS } from './sample-inputs';

const isPage = (path: string) => path.endsWith('.md');
const READMES = packages().map(({ folder }) => join(folder, 'README.md'));
const PAGES = [
  ...readdirSync('.'),
  ...filesIn('docs'),
  ...packages().flatMap(({ folder }) => filesIn(join(folder, 'src'))),
  ...[...READMES, 'bench/README.md', 'stress/README.md'].filter(existsSync),
].filter(isPage);

/** The reference's examples are single calls. This is what they take for granted; printing goes to a file. */
const REFERENCE_SETTING = `
import { ${Object.keys(facade).filter((name) => /^(ac|PDF|attachViewer)/.test(name))} } from '@platen/facade';
import { readFileSync } from 'node:fs';

const [pdf, other, letterhead, watermark] = [0, 1, 2, 3].map(() => new PDFCreactiveX());
pdf.Open('input.pdf');
pdf.PrintToFileName = 'job.ps';
const total = pdf.CreateObject(acObjectTypeField, 'Total');
const chapter = pdf.RootBookmark.InsertChild(0, 'Results', 'Pages[3]');
const response = { body: [readFileSync('input.pdf')] };
const canvas = { getContext: () => ({ width: 8, height: 8, data: new Uint8ClampedArray(8 * 8 * 4) }) };
const [button, show, handler] = [{}, () => {}, () => {}];
`;
/** And what only some of them do. */
const REFERENCE_STEPS: [example: RegExp, step: string][] = [
  [
    /^(?!const title).*('Title'|title\.|Selection|ToolBold)/,
    "const title = pdf.CreateObject(acObjectTypeText, 'Title');",
  ],
  [/Selection|ToolBold/, 'pdf.SelectAllObjects(true);'],
  [/SavePage\(|EndSave/, "pdf.StartSave('long.pdf', acFileSaveView);"],
  [/PrintPage\(|EndPrint/, "pdf.StartPrint('');"],
  [/InsertObject/, 'attachViewer(pdf, { update() {}, showDialog() {} });'],
  [/EndSave/, 'pdf.SavePage(1);'],
  [/EndPrint/, 'pdf.PrintPage(1);'],
  [/\(signer,/, `const signer = pdf.AddCertificate('me.pfx', '${PASSWORD}');`],
];

function inReferenceSetting(example: string): string {
  const steps = REFERENCE_STEPS.filter(([pattern]) => pattern.test(example)).map(([, step]) => step);
  return `${REFERENCE_SETTING}${steps.join('\n')}\n{\n${example}}\n`;
}

function samplesOf(page: string): { place: string; code: string }[] {
  const text = readFileSync(page, 'utf8');
  return [...text.matchAll(/^```js\n(.*?)^```$/gms)].map(({ 1: code, index }) => ({
    place: `${page}:${text.slice(0, index).split('\n').length}`,
    code: resolve(page) === resolve(REFERENCE_PATH) ? inReferenceSetting(code) : code,
  }));
}

/** One plain Node process runs all the samples, each in its own folder, and notes there how it ended. */
const RUNNER = `
import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';

process.env.PFX_PASSWORD = '${PASSWORD}';
for (const folder of process.argv.slice(2)) {
  process.chdir(folder);
  writeFileSync('outcome', await import(pathToFileURL('sample.mjs')).then(() => 'ran', (error) => error.stack));
}
`;

t.test('every sample runs', needs(...TOOLS), async (t) => {
  const root = scratchFolder();
  symlinkSync(resolve('node_modules'), join(root, 'node_modules'), 'junction');
  writeFileSync(join(root, 'run.mjs'), RUNNER);
  const inputs = sampleInputs();
  const samples = PAGES.flatMap(samplesOf);
  const folders = samples.map(({ code }, index) => {
    const folder = join(root, `${index}`);
    mkdirSync(folder);
    writeFileSync(join(folder, 'sample.mjs'), code);
    for (const [name, content] of inputs) if (code.includes(`'${name}'`)) writeFileSync(join(folder, name), content);
    return folder;
  });
  const { status, text } = runTool(process.execPath, [join(root, 'run.mjs'), ...folders]);
  t.equal(status, 0, 'nothing fails later', { output: text.slice(-2000) });
  for (const [index, { place }] of samples.entries()) {
    t.equal(readFileSync(join(folders[index], 'outcome'), 'utf8'), 'ran', place);
  }
});

/** Commands that need a printer, a server, another program or a file with a fault have tests of their own. */
const NEEDS_MORE = /^platen (view|worker|reduce) |--printer|--redis|[*|<>'"]/;

t.test('every command in an `sh` block runs', needs(...TOOLS), async (t) => {
  const [folder, inputs] = [scratchFolder(), sampleInputs()];
  const blocks = PAGES.flatMap((page) => readFileSync(page, 'utf8').match(/^```sh\n.*?^```$/gms) ?? []);
  const lines = new Set(blocks.flatMap((block) => block.match(/^platen [^#\n]*[^#\s]/gm) ?? []));
  for (const line of [...lines].filter((each) => !NEEDS_MORE.test(each))) {
    const words = line.split(/ +/).slice(1);
    for (const [name, content] of inputs) if (words.includes(name)) writeFileSync(join(folder, name), content);
    t.doesNotThrow(() => run(folder, process.execPath, resolve('packages/cli/bin/platen.js'), ...words), line);
  }
});

t.test('every package has a README with an example', async (t) => {
  for (const path of READMES) t.match(readFileSync(path, 'utf8'), /^```(js|javascript)$/m, path);
});

t.test('every relative link leads to a file', async (t) => {
  for (const page of PAGES) {
    const prose = readFileSync(page, 'utf8').replace(/^```.*?^```$|`[^`\n]*`/gms, '');
    const targets = [...prose.matchAll(/\]\((?!\w+:)([^)#]+)[^)]*\)/g)].map(([, target]) => target);
    const missing = targets.filter((target) => !existsSync(join(dirname(page), target)));
    t.same(missing, [], page);
  }
});
