// Files in which many objects, or many xref sections, are made of the same bytes.
import { buildPdf, onePage, pageObjects, stream } from '@platen/test-corpus';
import { bomb, type HostileCase, references, times } from './case';

const COUNT = 20_000;
const WITH_MANY = { catalog: '/Many 5 0 R', objects: [`[${references(6, COUNT)}]`] };
const entry = (offset: number) => `${String(offset).padStart(10, '0')} 00000 n \n`;

/** `file` with `body` appended, and then an xref section of these subsections. */
function updated(file: string, body: string, subsections: string): string {
  const previous = /(\d+)\n%%EOF\n$/.exec(file.slice(-40))?.[1];
  const trailer = `trailer\n<< /Root 1 0 R /Prev ${previous} >>\nstartxref\n${file.length + body.length}\n%%EOF\n`;
  return `${file}${body}xref\n${subsections}${trailer}`;
}

/** Objects from 6 on, each of which lies inside the one before. `open` is told how many bytes follow it. */
function nested(open: (rest: number) => string, close: string, end = ''): Buffer {
  const file = onePage('', WITH_MANY).toString('latin1');
  const heading = (index: number, rest: number) => `${index + 6} 0 obj ${open(rest)}`.padStart(64);
  const headings = times(COUNT, (index) => heading(index, 64 * (COUNT - index - 1)));
  const entries = times(COUNT, (index) => entry(file.length + 64 * index));
  const body = headings.join('') + close.repeat(COUNT) + end;
  return Buffer.from(updated(file, body, `6 ${COUNT}\n${entries.join('')}`), 'latin1');
}

/** Object 5 lists members of an object stream which all start at one long array. */
function overlappingMembers(): Buffer {
  const index = times(COUNT, (i) => `${i + 7} 0 `).join('');
  const container = bomb(`/Type /ObjStm /N ${COUNT} /First ${index.length}`, 1, '[]', `${index}[`, ']');
  const file = onePage('', { catalog: '/Many 5 0 R', objects: [`[${references(7, COUNT)}]`, container] });
  return file.subarray(0, file.lastIndexOf('startxref'));
}

function manySections(): Buffer {
  const base = onePage('', { ...WITH_MANY, objects: [...WITH_MANY.objects, ...times(COUNT, String)] });
  let [previous, length] = [base.lastIndexOf('xref\n0'), base.length];
  const sections = times(COUNT, () => {
    const section = `xref\n0 1\n${entry(0)}trailer<</Root 1 0 R/Prev ${previous}>>\n`;
    [previous, length] = [length, length + section.length];
    return section;
  });
  return Buffer.concat([base, Buffer.from(`${sections.join('')}startxref\n${previous}\n%%EOF\n`)]);
}

function unsortedSubsections(): Buffer {
  const count = 100_000;
  const file = onePage('', { catalog: '/Many 5 0 R', objects: [`[${references(6, count)}]`] }).toString('latin1');
  const subsections = times(count, (i) => `${count + 5 - i} 1\n0000000000 00000 f \n`);
  return Buffer.from(updated(file, '', subsections.join('')), 'latin1');
}

export const overlapCases: Record<string, HostileCase> = {
  'objects inside the strings of others': { make: () => nested(() => '(', ') endobj\n'), meets: 'structureBytes' },
  'objects inside unclosed strings': { make: () => nested(() => '(', ''), meets: 'structureBytes' },
  'streams inside one another': {
    make: () => nested((rest) => `<< /Length ${rest} >> stream\n`, '', '\nendstream endobj\n'),
    meets: 'structureBytes',
  },
  'members of an object stream that share their bytes': { make: overlappingMembers },
  'thousands of xref sections': { make: manySections, meets: /sections/ },
  'an xref in falling order': { make: unsortedSubsections },
  'an encryption dictionary that fans out': {
    make: () =>
      buildPdf(
        pageObjects('', { objects: [`<< /CF [${'6 0 R '.repeat(COUNT)}] >>`, `[${'1 0 R '.repeat(COUNT)}]`] }),
        '/Encrypt 5 0 R',
      ),
    meets: /encryption entries/,
  },
  'one refused object, many times': {
    make: () =>
      onePage('', {
        page: `/Annots [${'5 0 R '.repeat(COUNT)}]`,
        objects: [`[(${'a'.repeat(2 ** 20)}) ${'['.repeat(300)}`],
      }),
    meets: 'nestingDepth',
  },
  'thousands of signatures': {
    make: () =>
      onePage('', {
        catalog: `/AcroForm << /Fields [${'<< /FT /Sig /V << /Contents 5 0 R >> >>'.repeat(COUNT)}] >>`,
        objects: [`<3080${'0500'.repeat(300_000)}0000>`],
      }),
    meets: 'signatureCount',
  },
  'hundreds of signatures with one long value': {
    make: () =>
      onePage('', {
        catalog: `/AcroForm << /Fields [${'<< /FT /Sig /V << /Contents 5 0 R >> >>'.repeat(250)}] >>`,
        objects: [`<3080${'0500'.repeat(300_000)}0000>`],
      }),
  },
  'a stream that is its own filter': {
    make: () => onePage('', { page: '/Contents 5 0 R', objects: [stream('/Filter 5 0 R', 'n')] }),
  },
};
