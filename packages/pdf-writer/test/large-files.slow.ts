import { closeSync, openSync, statSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { fileSource, PdfDocument } from '@platen/pdf-parser';
import { needs, runTool, scratchFolder } from '@platen/test-corpus';
import t from 'tap';
import { ChangeSet, insertBlankPage } from '../src';
import { contentOf } from './fixtures';

const MEGABYTE = 2 ** 20;

/** Runs `script` with the built packages in a process of its own, and returns its peak memory in megabytes. */
function peakMemoryOf(script: string, ...paths: string[]): number {
  const load = (name: string) => `require(${JSON.stringify(join(__dirname, '../..', name))})`;
  const program = `const writer = ${load('pdf-writer')}, parser = ${load('pdf-parser')}, paths = process.argv.slice(1);
    ${script}; console.log(process.resourceUsage().maxRSS / 1024);`;
  const { status, text } = runTool(process.execPath, ['-e', program, ...paths]);
  if (status !== 0) throw new Error(text);
  return Number(text);
}

/** A page with an image of zeros, which are a hole in the file and take no room on disk. */
function sparsePdf(path: string, rows: number): string {
  const length = rows * MEGABYTE;
  const image = `/Subtype /Image /Width ${MEGABYTE} /Height ${rows} /BitsPerComponent 8 /ColorSpace /DeviceGray`;
  const content = `/I Do % ${rows}`;
  const bodies = [
    '<< /Type /Catalog /Pages 2 0 R >>',
    '<< /Type /Pages /Kids [3 0 R] /Count 1 >>',
    '<< /Type /Page /Parent 2 0 R /MediaBox [0 0 9 9] /Contents 4 0 R /Resources << /XObject << /I 5 0 R >> >> >>',
    `<< /Length ${content.length} >>\nstream\n${content}\nendstream`,
  ];
  const head = `%PDF-1.7\n${bodies.map((body, i) => `${i + 1} 0 obj\n${body}\nendobj\n`).join('')}5 0 obj\n<< ${image} /Length ${length} >>\nstream\n`;
  const entries = [1, 2, 3, 4, 5].map((num) => `${String(head.indexOf(`${num} 0 obj`)).padStart(10, '0')} 00000 n \n`);
  const end = '\nendstream\nendobj\n';
  const xref = `xref\n0 6\n0000000000 65535 f \n${entries.join('')}trailer\n<< /Size 6 /Root 1 0 R >>\n`;
  const file = openSync(path, 'w');
  writeSync(file, head);
  writeSync(file, `${end}${xref}startxref\n${head.length + length + end.length}\n%%EOF\n`, head.length + length);
  closeSync(file);
  return path;
}

const APPENDERS = {
  'a change set': `const changes = writer.ChangeSet.blank();
    for (const path of paths.slice(1)) writer.importPages(changes, writer.ChangeSet.open(parser.fileSource(path)));
    writer.saveToFile(changes, paths[0], { objectStreams: 'all' })`,
  'the streaming writer': `writer.writeFileAtomically(paths[0], (sink) => {
      const output = new writer.StreamingWriter(sink);
      for (const path of paths.slice(1)) output.addDocument(parser.PdfDocument.open(parser.fileSource(path)));
      output.end();
    })`,
};

t.setTimeout(600_000);

t.test(
  'gigabytes are appended in bounded memory, with offsets past 2 GiB right',
  { ...needs('qpdf'), timeout: 500_000 },
  async (t) => {
    const folder = scratchFolder();
    const inputs = [1100, 1101, 1].map((rows) => sparsePdf(join(folder, `${rows}.pdf`), rows));
    const output = join(folder, 'all.pdf');
    for (const [name, script] of Object.entries(APPENDERS)) {
      t.ok(peakMemoryOf(script, output, ...inputs) < 200, name);
      t.ok(statSync(output).size > 2 ** 31);
      const document = PdfDocument.open(fileSource(output));
      const last = document.pages.get(2);
      t.same([contentOf(last), document.warnings], ['/I Do % 1', []]);
      t.equal(
        runTool('qpdf', [`--show-object=${last.contents()[0].ref?.num}`, '--raw-stream-data', output]).text,
        '/I Do % 1',
      );
      document.close();
    }
  },
);

t.test('100,000 pages are streamed in under 200 MB', { ...needs('qpdf'), timeout: 200_000 }, async (t) => {
  const output = join(scratchFolder(), 'long.pdf');
  const script = `const changes = writer.ChangeSet.blank();
    writer.insertBlankPage(changes, 0);
    const F = changes.add(parser.Dict.of({ Type: 'Font', Subtype: 'Type1', BaseFont: 'Courier' }));
    const Resources = parser.Dict.of({ Font: parser.Dict.of({ F }) });
    writer.writeFileAtomically(paths[0], (sink) => {
      const output = new writer.StreamingWriter(sink);
      for (let i = 0; i < 100000; i++) {
        const mark = changes.mark();
        const Contents = new parser.Stream(parser.Dict.EMPTY, parser.fromLatin1(('BT /F 9 Tf (' + i + ') Tj ET\\n').repeat(50)));
        writer.updatePage(changes, 0, { Contents, Resources });
        output.addPage(changes, 0);
        changes.rollback(mark);
      }
      output.end();
    })`;
  const peak = peakMemoryOf(script, output);
  t.ok(peak < 200, `${Math.round(peak)} MB`);
  t.equal(runTool('qpdf', ['--show-npages', output]).text, '100000\n');
});

t.test('ten times the pages take about ten times as long to add', { timeout: 200_000 }, async (t) => {
  const cost = (count: number) => {
    const start = process.cpuUsage();
    const changes = ChangeSet.blank();
    for (let index = 0; index < count; index++) changes.pages.indexOf(insertBlankPage(changes, changes.pages.count));
    return process.cpuUsage(start).user;
  };
  const [few, many] = [cost(10_000), cost(100_000)];
  t.ok(many < 25 * few, `${few} and ${many} microseconds`);
});
