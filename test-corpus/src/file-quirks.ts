// One small file for each way in which real files bend or break the file structure.
import { buildPdf, stream } from './build-pdf';
import { withHybridXref, withUpdate, withXrefStream } from './xref-forms';

export interface FileQuirk {
  readonly name: string;
  /** Where such files come from. */
  readonly reason: string;
  readonly bytes: Buffer;
  /** The code of the warning that reading the whole file must give; none if it must give no warning. */
  readonly warning?: string;
}

/** The content of the two pages that every quirk's file has. */
export const QUIRK_CONTENTS = ['10 10 30 30 re f', '50 50 30 30 re f'] as const;

const page = (contents: number) => `<< /Type /Page /Parent 2 0 R /Resources << >> /Contents ${contents} 0 R >>`;
const OBJECTS = [
  '<< /Type /Catalog /Pages 2 0 R >>',
  '<< /Type /Pages /Kids [3 0 R 4 0 R] /Count 2 /MediaBox [0 0 100 100] >>',
  page(5),
  page(6),
  ...QUIRK_CONTENTS.map((content) => stream('', content).toString('latin1')),
];

const edited = (file: Buffer, change: (text: string) => string) =>
  Buffer.from(change(file.toString('latin1')), 'latin1');
const sound = (change: (text: string) => string) => edited(buildPdf(OBJECTS), change);
/** Edits the objects before their offsets are taken, so that the xref stays right. */
const objectsWith = (from: string | RegExp, to: string) => buildPdf(OBJECTS.map((body) => body.replace(from, to)));

function withOffsetsPast(junk: string): Buffer {
  const shifted = (offset: string) => String(Number(offset) + junk.length).padStart(offset.length, '0');
  return sound((text) => junk + text.replace(/\d{10}(?= 00000 n)|(?<=startxref\n)\d+/g, shifted));
}

const MAIL = `${'X-Header: of a mail or an upload\r\n'.repeat(60)}\r\n`;
const attached = stream('', buildPdf(['<< /Type /Catalog /Pages 2 0 R >>', '<< /Type /Pages /Kids [] /Count 0 >>']));

type Case = [name: string, reason: string, bytes: Buffer, warning?: string];

export function fileQuirks(): FileQuirk[] {
  const cases: Case[] = [
    ['xref stream', 'PDF 1.5 and later', withXrefStream(OBJECTS)],
    ['hybrid xref', 'Word writes both forms', withHybridXref(OBJECTS)],
    ['update', 'Editors append their changes', withUpdate(objectsWith('/Contents 6', '/Contents 5'), 4, page(6))],
    ['byte-order mark', 'A web server took the file for text', sound((text) => `\xef\xbb\xbf${text}`)],
    ['headers, offsets from %PDF', 'A mail was saved whole', sound((text) => MAIL + text)],
    ['headers, offsets from the start', 'A script printed before its PDF library did', withOffsetsPast(MAIL)],
    ['junk after %%EOF', 'A page template follows the download', sound((text) => text + '<p>Done</p>\n'.repeat(900))],
    ['CR line ends', 'Classic Mac OS', sound((text) => text.replaceAll('\n', '\r'))],
    [
      'indirect /Length',
      'Streaming writers learn the length last',
      buildPdf([...OBJECTS.map((body) => body.replace('/Length 16', '/Length 7 0 R')), '16']),
    ],
    ['wrong generation', 'A careless editor reused a number', objectsWith('/Contents 5 0 R', '/Contents 5 1 R')],
    ['no header', 'The first line was lost', sound((text) => text.replace('%PDF-1.7', '%       ')), 'header-missing'],
    [
      '19-byte xref entries',
      'The line end should be two bytes',
      sound((text) => text.replace(/([nf]) \n/g, '$1\n')),
      'xref-ragged',
    ],
    [
      'xref counting from 1',
      'Some scanners leave out object 0 in the heading',
      sound((text) => text.replace('xref\n0 7', 'xref\n1 7')),
      'xref-repaired',
    ],
    [
      'wrong offsets',
      'The file was edited as text',
      sound((text) => text.replace('3 0 obj', '% a remark\n3 0 obj')),
      'xref-repaired',
    ],
    [
      'one wrong offset',
      'It shows only when that object is read',
      sound((text) => text.replace(/\d{10}(?= 00000 n \ntrailer)/, '0000000020')),
      'xref-repaired',
    ],
    [
      'looping /Prev',
      'An update points at itself',
      sound((text) => text.replace('/Root', `/Prev ${text.indexOf('xref')} /Root`)),
      'xref-loop',
    ],
    ['cut-off tail', 'A download ended early', sound((text) => text.slice(0, text.indexOf('xref'))), 'xref-repaired'],
    [
      'cut-off xref stream',
      'A download ended early',
      edited(withXrefStream(OBJECTS), (text) => text.slice(0, text.indexOf('8 0 obj'))),
      'xref-repaired',
    ],
    [
      'cut-off update',
      'A save was interrupted',
      sound((text) => `${text.replace('startxref', '')}2 0 obj\n<< /Type /Pages /Ki`),
      'xref-repaired',
    ],
    [
      'attached PDF, no xref',
      "A scan must not take the attachment's objects",
      edited(buildPdf([...OBJECTS, attached]), (text) =>
        text.slice(0, text.lastIndexOf('xref\n0')).replaceAll('startxref', 'STARTXREF'),
      ),
      'xref-repaired',
    ],
    [
      'lost catalog and tree',
      'Writers put them last, where a cut falls',
      sound((text) => text.slice(0, text.indexOf('xref')).replace(/1 0 obj[\s\S]*?(?=3 0 obj)/, '')),
      'page-tree',
    ],
    ['short /Length', 'Line ends were converted', objectsWith('/Length 16', '/Length 9'), 'stream-length'],
    ['long /Length', 'Characters were counted for bytes', objectsWith('/Length 16', '/Length 9000'), 'stream-length'],
    ['missing endobj', 'Hand-written generators', sound((text) => text.replace('endobj', '      ')), 'object-syntax'],
    [
      'unclosed dictionary',
      'Hand-written generators',
      objectsWith('/Contents 5 0 R >>', '/Contents 5 0 R'),
      'object-syntax',
    ],
    ['high /Count', 'Pages were removed from /Kids alone', objectsWith('/Count 2', '/Count 5'), 'page-tree'],
    ['low /Count', 'Pages were added to /Kids alone', objectsWith('/Count 2', '/Count 1'), 'page-tree'],
    ['tree that holds itself', 'A faulty merge', objectsWith('4 0 R] /Count 2', '4 0 R 2 0 R] /Count 4'), 'page-tree'],
    ['missing kid', 'A page object was deleted', objectsWith('4 0 R] /Count 2', '4 0 R 9 0 R] /Count 3'), 'page-tree'],
  ];
  return cases.map(([name, reason, bytes, warning]) => ({ name, reason, bytes, warning }));
}
