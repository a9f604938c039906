// Files whose objects and trees are endless, circular or vast.
import { buildPdf, type ObjectBody, onePage, pageObjects, stream } from '@platen/test-corpus';
import { bomb, type HostileCase, references, times } from './case';

const CATALOG = '<< /Type /Catalog /Pages 2 0 R >>';
const PAGE = '<< /Type /Page /MediaBox [0 0 9 9] >>';

/** Objects from `first` on, each of which has the next one ten times among its /Kids. */
const fanOut = (first: number, entries: (level: number) => string) =>
  times(12, (level) => `<< ${entries(level)} /Kids [${`${first + level + 1} 0 R `.repeat(10)}] >>`);

/** Object 5 lists 5,000 nodes, which all have object 6 for their /Kids: 50,000 times object 7. */
const sharedKids = (entries: string, leaf: string) => [
  `<< ${entries} /Kids [${references(8, 5000)}] >>`,
  `[${'7 0 R '.repeat(50_000)}]`,
  leaf,
  ...times(5000, () => `<< ${entries} /Kids 6 0 R >>`),
];

const chain = (link: (next: string) => string) => times(20_000, (i) => link(`${i + 6} 0 R`));
const withTree = (catalog: string, objects: readonly ObjectBody[]) => () => onePage('', { catalog, objects });
const FIELDS = '/AcroForm << /Fields [5 0 R] >>';
const NAMES = '/Names << /Dests 5 0 R /EmbeddedFiles 5 0 R >> /PageLabels 5 0 R';
const DESIGN = '/PieceInfo << /Platen << /Private << /Design 5 0 R >> >> >>';
const WIDGET = '<< /Subtype /Widget /FT /Tx /T (a) /V (b) /Rect [0 0 9 9] >>';

/** A file without an xref, so that every object stream in it is read. */
const unlisted = (objects: readonly ObjectBody[], catalog = '') =>
  onePage('', { objects, catalog }).subarray(0, -'startxref\n0000000\n%%EOF\n'.length);

function withLaterXref(entries: string, megabytes: number, row: string): Buffer {
  const file = onePage('');
  const previous = file.lastIndexOf('xref\n0');
  const xref = bomb(`/Type /XRef /Root 1 0 R /Prev ${previous} ${entries}`, megabytes, row);
  return Buffer.concat([
    file,
    Buffer.from('5 0 obj\n'),
    xref,
    Buffer.from(`\nendobj\nstartxref\n${file.length}\n%%EOF`),
  ]);
}

export const structureCases: Record<string, HostileCase> = {
  'arrays 200,000 deep': {
    make: () => onePage('', { page: '/Annots 5 0 R', objects: ['['.repeat(200_000) + ']'.repeat(200_000)] }),
    meets: 'nestingDepth',
  },
  'operands 200,000 deep': {
    make: () => onePage(`${'['.repeat(200_000)} 0 d /A ${'<</A'.repeat(200_000)} BDC`),
    meets: 'nestingDepth',
  },
  'an array of millions of dictionaries': {
    make: () => unlisted([bomb('/Type /ObjStm /N 1 /First 4', 15, '<<>>', '6 0 [', ']')], '/Outlines 6 0 R'),
    meets: 'objectValues',
  },
  'a page tree that holds itself': {
    make: () => buildPdf([CATALOG, '<< /Type /Pages /Kids [2 0 R 3 0 R 2 0 R] /Count 3 >>', PAGE]),
    meets: /page tree/,
  },
  'a page tree that fans out': {
    make: () => buildPdf([CATALOG, ...fanOut(2, (level) => `/Type /Pages /Count ${10 ** (12 - level)}`), PAGE]),
    meets: /page tree/,
  },
  'a page tree whose nodes share their kids': {
    make: () => buildPdf(['<< /Pages 5 0 R >>', '0', '0', '0', ...sharedKids('/Type /Pages /Count 50000', PAGE)]),
    meets: /page tree/,
  },
  'a page tree 20,000 deep': {
    make: () =>
      buildPdf([
        CATALOG,
        '<< /Type /Pages /Kids [3 0 R 5 0 R] >>',
        PAGE,
        '0',
        ...chain((next) => `<< /Kids [${next}] >>`),
      ]),
    meets: 'nestingDepth',
  },
  'fields that fan out': { make: withTree(FIELDS, [...fanOut(5, () => '/T (a)'), WIDGET]) },
  'fields that share their kids': { make: withTree(FIELDS, sharedKids('/T (a)', WIDGET)) },
  'fields 20,000 deep': {
    make: withTree(
      FIELDS,
      chain((next) => `<< /T (a) /Parent ${next} /Kids [${next}] >>`),
    ),
  },
  'name trees that fan out': { make: withTree(NAMES, [...fanOut(5, () => ''), '<< /Names [(a) [3 0 R /Fit]] >>']) },
  'name trees that share their kids': { make: withTree(NAMES, sharedKids('', '<< /Names [(a) [3 0 R /Fit]] >>')) },
  'bookmarks that fan out': {
    make: withTree(
      '/Outlines 5 0 R',
      chain((next) => `<< /Title (a) /First ${next} /Next ${next} >>`),
    ),
  },
  'references 20,000 deep': {
    make: withTree(
      '/Outlines 5 0 R',
      chain((next) => next),
    ),
  },
  'an xref of billions of objects': {
    make: () => withLaterXref('/W [1 0 0] /Index [4000000000 9]', 1, '\0'),
    meets: 'objectCount',
  },
  'an xref of millions of objects': { make: () => withLaterXref('/W [1 1 0] /Index [6 8000000]', 16, '\x02\x04') },
  'a trailer that claims billions of objects': { make: () => buildPdf(pageObjects(''), '/Size 4000000000') },
  'a thousand bombs as object streams': {
    make: () => unlisted(Array(1000).fill(bomb('/Type /ObjStm /N 1 /First 4', 200, ' ', '1 0 '))),
    meets: 'structureBytes',
  },
  'a bomb as metadata': { make: withTree('/Metadata 5 0 R', [bomb('', 200, '<dc:title>')]), meets: 'structureBytes' },
  'a bomb as design data': { make: withTree(DESIGN, [bomb('', 100, '{},', '[', '{}]')]), meets: 'pageWork' },
  'design data 200,000 deep': {
    make: withTree(DESIGN, [stream('', `{"version":${'['.repeat(200_000)}${']'.repeat(200_000)}}`)]),
    meets: 'nestingDepth',
  },
  'design data that cannot be put in words': {
    make: withTree(DESIGN, [stream('', '{"version":{"toString":1}}')]),
    meets: /toString/,
  },
  'a thousand filters': {
    make: () => onePage('', { page: '/Contents 5 0 R', objects: [stream(`/Filter [${'/AHx'.repeat(1000)}]`, '>')] }),
    meets: 'filterChain',
  },
  'unclosed strings and streams': { make: () => unlisted(times(30_000, (i) => (i % 2 ? '(' : '<< >> stream\n'))) },
};
