// Opening, drawing and saving a file reads no other file, opens no connection and runs nothing.
import childProcess from 'node:child_process';
import fs from 'node:fs';
import { type AddressInfo, createServer, Socket } from 'node:net';
import { join, relative, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import workerThreads from 'node:worker_threads';
import { acCommandToolRunDocument, acFileSaveAll, acObjectTypeField, PDFCreactiveX } from '@platen/facade';
import { Dict, PdfDocument } from '@platen/pdf-parser';
import { onePage, runTool, scratchFile, scratchFolder, stream } from '@platen/test-corpus';
import { triangleGlyph, trueTypeFont } from '@platen/test-corpus/fonts';
import t, { type Test } from 'tap';
import { refusalOf, STEPS } from '../src/exercise';

const ROOT = join(__dirname, '..', '..');
const asName = (text: string) => `/${Buffer.from(text).toString('hex').replace(/../g, '#$&')}`;
const asString = (text: string) => `<${Buffer.from(text).toString('hex')}>`;

function takeEveryStep(file: Uint8Array): PDFCreactiveX {
  const pdf = new PDFCreactiveX();
  if (!pdf.Open(file)) throw pdf.LastError;
  for (const step of Object.values(STEPS)) refusalOf(() => step(pdf));
  return pdf;
}

/** The paths that `work` hands to the file system, and the names of the ways out of the process that it tries. */
function watch(t: Test, work: () => void): { paths: string[]; escapes: string[] } {
  const spy = (owner: object, name: string, original?: (...parameters: never[]) => unknown) =>
    t.capture(owner as Record<string, () => unknown>, name, original);
  const readers = Object.entries(fs).flatMap(([name, call]) =>
    /^[a-z]/.test(name) && typeof call === 'function' ? spy(fs, name, call as () => unknown) : [],
  );
  const ways: [object, string[]][] = [
    [childProcess, ['spawn', 'spawnSync', 'exec', 'execSync', 'execFile', 'execFileSync', 'fork']],
    [Socket.prototype, ['connect']],
    [workerThreads, ['Worker']],
    [globalThis, ['fetch', 'eval']],
  ];
  const exits = ways.flatMap(([owner, names]) => names.map((name) => ({ name, calls: spy(owner, name) })));
  try {
    work();
    return {
      paths: readers.flatMap((calls) => calls().flatMap(({ args: [path] }) => (typeof path === 'string' ? path : []))),
      escapes: exits.flatMap(({ name, calls }) => calls().map(() => name)),
    };
  } finally {
    for (const calls of [...readers, ...exits.map((exit) => exit.calls)]) calls.restore();
  }
}

/** A file that names `target` in every place where PDF can name another file, an address or a program. */
function pointingAt(target: string): Buffer {
  const [name, text] = [asName(target), asString(target)];
  const actions = ['Launch', 'GoToR', 'GoToE', 'ImportData', 'SubmitForm', 'URI', 'JavaScript'].map(
    (kind) => `<< /S /${kind} /F ${text} /URI ${text} /JS (globalThis.hasRun = true) >>`,
  );
  const action = `<< /S /Named /Next [${actions.join(' ')}] >>`;
  return onePage('/A Do /B Do /C Do /I cs 0 sc BT /F 9 Tf (a) Tj /G 9 Tf (ab) Tj ET', {
    catalog: `/OpenAction ${action} /Names << /JavaScript << /Names [(a) ${actions[6]}] >> /EmbeddedFiles << /Names [${text} 9 0 R] >> >>
      /AcroForm << /Fields [10 0 R] /NeedAppearances true /XFA 8 0 R >> /Metadata 8 0 R`,
    page: `/AA << /O ${action} >> /Annots [10 0 R << /Subtype /FileAttachment /Rect [0 0 9 9] /FS 9 0 R >>]`,
    resources: `/XObject << /A 5 0 R /B 6 0 R /C 7 0 R >> /ColorSpace << /I [/ICCBased 5 0 R] >> /Font <<
      /F << /Subtype /TrueType /BaseFont ${name} /FontDescriptor << /FontName ${name} /FontFamily ${text} /FontFile2 5 0 R >> >>
      /G << /Subtype /Type0 /Encoding ${name} /ToUnicode 11 0 R /DescendantFonts [<< /CIDSystemInfo << /Registry (Adobe) /Ordering ${text} >> >>] >> >>`,
    objects: [
      stream(`/Subtype /Image /Width 1 /Height 1 /N 1 /F ${text} /OPI << /1.3 << /F ${text} >> >>`, ''),
      stream(`/Subtype /Form /BBox [0 0 9 9] /Ref << /F ${text} /Page 0 >>`, ''),
      stream('/Subtype /PS', `(${target}) run`),
      stream('', `<!DOCTYPE a [<!ENTITY e SYSTEM "${target}">]><rdf:RDF><dc:title>&e;</dc:title></rdf:RDF>`),
      `<< /Type /Filespec /F ${text} /UF ${text} /EF << /F 7 0 R >> >>`,
      `<< /Subtype /Widget /FT /Tx /T (a) /V (b) /Rect [0 0 50 20] /DA (${name} 9 Tf) /AA << /F ${actions[6]} /C ${actions[6]} >> >>`,
      stream('', `${name} usecmap`),
    ],
  });
}

/** The engine's own code, which loads on demand, and the fonts of the machine. */
const isExpected = (path: string) =>
  /^(packages|node_modules|stress)\b/.test(relative(ROOT, path)) || /[/\\.]fonts\b/i.test(path);

t.test('a file reads no other file, opens no connection and runs nothing', async (t) => {
  const server = createServer((socket) => socket.destroy());
  await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening));
  t.teardown(() => server.close());
  const bait = scratchFile(trueTypeFont([triangleGlyph(9)]), 'bait.ttf');
  const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}/bait`;
  const files = [bait, `${`..${sep}`.repeat(12)}${bait}`, pathToFileURL(bait).href, address].map(pointingAt);
  const { paths, escapes } = watch(t, () => files.map(takeEveryStep));
  t.same(
    paths.filter((path) => path.includes('bait')),
    [],
  );
  t.same(escapes, []);
  t.notOk('hasRun' in globalThis);
  t.same(
    watch(t, () => files.map(takeEveryStep)).paths.filter((path) => !isExpected(path)),
    [],
    'once all is loaded',
  );
  t.ok(watch(t, () => new PDFCreactiveX().Open(bait)).paths.includes(bait), 'a read would have been seen');
});

t.test('the data source that a file names is not opened', async (t) => {
  for (const source of [scratchFile('Name\nSecret', 'bait.csv'), 'DSN=bait']) {
    const author = new PDFCreactiveX();
    author.CreateObject(acObjectTypeField, 'Field').Attribute('Text', '=Bait.Name');
    author.DataSource = source;
    const file = author.SaveToBytes(acFileSaveAll);
    const { paths, escapes } = watch(t, () => {
      const pdf = takeEveryStep(file);
      pdf.Open(file);
      t.equal(pdf.DataSource, source);
      t.throws(() => pdf.DoCommandTool(acCommandToolRunDocument), /not connected to/);
    });
    t.same([paths.filter((path) => path.includes('bait')), escapes], [[], []]);
  }
});

for (const key of ['__proto__', 'constructor', 'toString']) {
  t.test(`${key} is just a key`, async (t) => {
    const own = `/${key} << /Polluted true /${key} << /Polluted true >> >>`;
    const before = [Object.prototype, Object, Function.prototype].map((each) => Reflect.ownKeys(each));
    const file = onePage(`/${key} gs /${key} cs /${key} /${key} BDC /${key} Do EMC ${key}`, {
      catalog: `${own} /Dests << /${key} [3 0 R /Fit] >> /AcroForm << /Fields [6 0 R] >>`,
      page: `${own} /Annots [6 0 R << /Subtype /${key} /Rect [0 0 9 9] >> << /Subtype /Text /Name /${key} /Rect [0 0 9 9] >>]`,
      resources: `${own} /XObject << /${key} 5 0 R >> /ExtGState << /${key} << /BM /${key} >> >> /Font << /${key} 7 0 R >>`,
      objects: [
        stream('/Subtype /Form /BBox [0 0 99 99]', `BT /${key} 9 Tf 9 9 Td (Shown) Tj ET`),
        `<< /Subtype /Widget /FT /Btn /T (${key}) /AS /${key} /AP << /N << /${key} 5 0 R >> >> /Rect [0 0 9 9] >>`,
        `<< /Subtype /Type1 /BaseFont /${key} /Encoding << /BaseEncoding /${key} /Differences [1 /${key}] >> >>`,
      ],
    });
    const pdf = takeEveryStep(file);
    t.match(pdf.GetPageText(1), 'Shown');
    const saved = PdfDocument.open(pdf.SaveToBytes());
    for (const dict of [saved.catalog, saved.pages.get(0).dict]) t.type(dict.get(key), Dict);
    t.same(
      [Object.prototype, Object, Function.prototype].map((each) => Reflect.ownKeys(each)),
      before,
    );
  });
}

t.test("an attachment's, a font's or an image's name cannot steer where the command writes", async (t) => {
  const outer = scratchFolder();
  const folder = join(outer, 'a', 'b');
  fs.mkdirSync(folder, { recursive: true });
  const text = '../../escaped';
  const name = asName(text);
  const file = onePage(`BT ${name} 9 Tf (a) Tj ET 50 0 0 50 0 0 cm ${name} Do`, {
    catalog: `/Names << /EmbeddedFiles << /Names [(${text}) << /F (${text}) /EF << /F 6 0 R >> >>] >> >>`,
    resources: `/XObject << ${name} 5 0 R >> /Font << ${name} << /Subtype /TrueType /BaseFont ${name} /FontDescriptor << /FontName ${name} /FontFile2 6 0 R >> >> >>`,
    objects: [
      stream(`/Subtype /Image /Name ${name} /Width 1 /Height 1 /BitsPerComponent 8 /ColorSpace /DeviceGray`, 'a'),
      stream('', trueTypeFont([triangleGlyph(9)])),
    ],
  });
  const input = scratchFile(file);
  for (const command of ['images', 'fonts']) {
    const { status, text } = runTool(process.execPath, [
      join(ROOT, 'packages/cli/bin/platen.js'),
      command,
      input,
      '-o',
      folder,
    ]);
    t.equal(status, 0, text);
  }
  t.equal(fs.readdirSync(folder).length, 2);
  t.equal(fs.readdirSync(outer, { recursive: true }).length, 4, 'nothing but those two, and the folders');
});
