import { encodePng } from '@platen/codecs/png';
import { type DesignObject, EditableDocument, Environment, readPageText, TypeId } from '@platen/objects';
import { DEFAULT_LIMITS } from '@platen/pdf-parser';
import { seededRandom } from '@platen/test-corpus';
import t from 'tap';
import { importRtf, importText } from '../src/import';
import { textOf } from '../src/import/flow';
import { readRtf } from '../src/import/rtf/read-rtf';

const latin1 = (text: string) => Buffer.from(text, 'latin1');
const rtf = (body: string) =>
  latin1(String.raw`{\rtf1\ansi\deff0{\fonttbl{\f0\fswiss{\*\panose 02}Arial{\*\falt x};}{\f1\fcharset204 Arial Cyr;}{\f2\fcharset2 Symbol;}
{\f3\fcharset128 Arial;}}{\colortbl;\red255\green0\blue0;}{\*\generator Some program;}{\info{\title Hidden}}${body}}`);

function imported(bytes: Uint8Array, read = importRtf): { document: EditableDocument; pages: DesignObject[][] } {
  const document = EditableDocument.blank();
  read(document, bytes);
  return { document, pages: document.pages.slice(1).map((page) => [...page.ownObjects]) };
}

const textsOf = (pages: DesignObject[][]) => pages.map((objects) => objects.map((object) => object.get('text')));
const wordsOf = (document: EditableDocument, index: number) =>
  readPageText(document, index).text.split(/\s+/).filter(Boolean);

t.test('text reads alike in each encoding and with each line end', async (t) => {
  const text = 'Café “5 €”\n\nab\tc\n\f\nNext\n';
  const wide = Buffer.from(text, 'utf16le');
  const forms = [
    ...[text, `\ufeff${text}`, text.replaceAll('\n', '\r\n'), text.replaceAll('\n', '\r'), text.normalize('NFD')].map(
      (form) => Buffer.from(form),
    ),
    ...[wide, Buffer.from(`\ufeff${text}`, 'utf16le'), Buffer.from(wide).swap16()],
    latin1('Caf\xe9 \x935 \x80\x94\r\n\r\nab\tc\fNext\x1a'),
    Buffer.from(text.replace('Next', '\x1b[31mNext\x1b[0m')),
  ];
  for (const form of forms) t.same(textsOf(imported(form, importText).pages), [['Café “5 €”\n\nab      c'], ['Next']]);
});

t.test('a stray byte spoils only itself, and a doubtful encoding is a warning', async (t) => {
  const { document, pages } = imported(Buffer.concat([Buffer.from('Café\nZoë '), Buffer.of(0x96)]), importText);
  t.same(textsOf(pages), [['Café\nZoë \ufffd']]);
  t.match(document.warnings.at(-1), { code: 'import-incomplete', message: /^Line 2 / });
  t.match(imported(latin1('\xcc\xee\xf1\xea'), importText).document.warnings, [{ message: /name the encoding/ }]);
});

t.test('long text flows over pages, inside the margins, with no word lost', async (t) => {
  const words = Array.from({ length: 1500 }, (_, index) => `word${index}`);
  const { document, pages } = imported(Buffer.from(`${words.join(' ')}\n${'x'.repeat(200)}`), importText);
  t.equal(pages.length, 3);
  const read = pages.flatMap((_, index) => wordsOf(document, index + 1));
  t.same(read.slice(0, words.length), words);
  t.equal(read.slice(words.length).join('').length, 200);
  t.ok(pages.flat().every((object) => object.bounds.y1 <= 738.1));
  document.undo();
  t.equal(document.pageCount, 1, 'it is one step to undo');
});

t.test("RTF's ways to write a character", async (t) => {
  const cases = [
    [String.raw`\'80\'e9 \{\\\} \emdash\~x`, '€é {\\} —\u00a0x'],
    [String.raw`\u8364?a\uc2\u-10179\'3f\'3f\u-8704??b{\uc0\u233 c}`, '€a😀béc'],
    [String.raw`{\f1\'ff\'fe}{\f3\'93\'fa}{\f2 a\'b7}`, 'яю日α•'],
    [String.raw`a{\v hidden}{\*\unknown x}{\upr{old}{\*\ud{new}}}{\object{\*\objdata 00}{\result r}}`, 'anewr'],
    [String.raw`{\pntext\f2\'B7\tab}{\*\pn{\pntxtb\'B7}}one\par{\listtext 2.\tab}two`, '•\tone\n2.\ttwo'],
    [String.raw`a\chftn{\footnote\chftn  note}b{\*\x\bin2 }}}`, 'a1b\n1 note'],
  ];
  for (const [body, text] of cases) t.equal(textOf(readRtf(rtf(body), DEFAULT_LIMITS)), text);
});

t.test('paragraphs keep their styles, places and links', async (t) => {
  const { document, pages } = imported(
    rtf(String.raw`\paperw8000\paperh6000\margl1000\margr1000{\footer\pard Page {\field{\*\fldinst PAGE}{\fldrslt 9}}\par}
\pard\qc\b\fs32 Title\b0\par\pard\fs20 Plain {\i\cf1 red} {\field{\*\fldinst{HYPERLINK "https://example.com/"}}{\fldrslt site}}
 {\field{\*\fldinst HYPERLINK "javascript:x"}{\fldrslt trap}}\par\pard\tqr\tx6000 Total\tab 12\par\page Second\par`),
  );
  const named = (text: string) => pages[0].find((object) => object.get('text') === text);
  t.match(named('Title')?.values, { textFont: 'Arial,16,700,0,0', horzAlign: 2, left: 50, right: 350 });
  t.match(named('red')?.values, { textFont: 'Arial,10,400,1,0', textColor: 0xff });
  t.equal(named('site')?.get('hyperlink'), 'https://example.com/');
  t.equal(named('trap')?.get('hyperlink'), '');
  t.equal(Math.round(named('12')?.get('right') as number), 350);
  t.same(wordsOf(document, 2), ['Second', 'Page', '2']);
});

t.test('a letterhead stands on the first page alone, and pushes the text down', async (t) => {
  const headers = String.raw`{\headerf\fs96 Example\par Press\par}{\header Continued\par}`;
  const { document, pages } = imported(rtf(String.raw`\titlepg${headers}One\page Two`));
  t.same(
    [wordsOf(document, 1), wordsOf(document, 2)],
    [
      ['Example', 'Press', 'One'],
      ['Continued', 'Two'],
    ],
  );
  const [letterhead, text] = pages[0].map(({ bounds }) => bounds);
  t.ok(text.y0 >= letterhead.y1 - 0.1 && text.y0 > 100);
  t.same(wordsOf(imported(rtf(`${headers}One`)).document, 1), ['Continued', 'One'], 'only if the section asks for it');
});

t.test('a table continues over pages, and text goes on under it', async (t) => {
  const row = (a: string, b: string) =>
    String.raw`\trowd\clbrdrt\brdrs\cellx2000\cellx6000\pard\intbl ${a}\cell ${b}\cell\row`;
  const rows = Array.from({ length: 60 }, (_, index) => row(`r${index}`, '=1+1')).join('');
  const { document, pages } = imported(rtf(String.raw`\trowd\cellx6000\intbl Wide\cell\row${rows}\pard After\par`));
  t.equal(pages.length, 2);
  t.match(pages[0][0].child('cells', [1, 1])?.get('columnSpan'), 2);
  t.equal(pages[0][0].child('cells', [2, 1])?.get('width'), 100);
  document.setMode(0);
  t.same(wordsOf(document, 2).slice(-3), ['r59', '=1+1', 'After']);
});

t.test('a table that is wider than the paper is narrowed to the margins', async (t) => {
  const { pages } = imported(rtf(String.raw`\trowd\cellx16000\cellx40000\cellx64000\intbl a\cell b\cell c\cell\row`));
  const widths = [1, 2, 3].map((column) => Math.round(pages[0][0].child('cells', [1, column])?.get('width') as number));
  t.same(widths, [108, 162, 162]);
});

t.test("pictures come from PNG, and from WordPad's metafiles", async (t) => {
  const png = Buffer.from(encodePng({ width: 1, height: 1, data: Uint8Array.of(0, 0, 255, 255) })).toString('hex');
  const bitmap = `28000000010000000100000001001800${'00'.repeat(24)}ff000000`;
  const metafile = `${'00'.repeat(18)}24000000430f${'00'.repeat(22)}${bitmap}`;
  const { document, pages } = imported(
    rtf(String.raw`{\*\shppict{\pict\pngblip\picwgoal1000\pichgoal400\picscalex50 ${png}}}{\nonshppict{\pict\wmetafile8 00}}\par
{\pict\wmetafile8\picwgoal200\pichgoal200 ${metafile}}{\pict\emfblip 00}`),
  );
  t.match(
    pages[0].map(({ typeId, bounds }) => [typeId, bounds.x1 - bounds.x0]),
    [
      [TypeId.Picture, 25],
      [TypeId.Picture, 10],
    ],
  );
  t.match(document.warnings, [{ code: 'import-incomplete', message: /metafile/ }]);
});

t.test('a bad file is a clear error, and changes nothing', async (t) => {
  const document = EditableDocument.blank(new Environment({ limits: { importPages: 2, importBytes: 5000 } }));
  const cases = [
    [importRtf, rtf('a\nb').subarray(0, -1), /broken at line 3: it ends before/],
    [importRtf, rtf(String.raw`a}\par b`), /too many/],
    [importRtf, rtf(String.raw`\'zz more`), /hexadecimal/],
    [importRtf, rtf(String.raw`\bin99 a`), /99 bytes/],
    [importRtf, latin1('Dear reader'), /not RTF/],
    [importRtf, rtf('{'.repeat(300)), /nestingDepth/],
    [importRtf, rtf(String.raw`a\page b\page c`), /importPages/],
    [importText, encodePng({ width: 1, height: 1, data: new Uint8Array(4) }), /binary, not text/],
    [importText, new Uint8Array(100), /binary, not text/],
    [importText, latin1('%PDF-1.7'), /is a PDF/],
    [importText, new Uint8Array(5001), /importBytes/],
  ] as const;
  for (const [read, bytes, message] of cases) t.throws(() => read(document, bytes), message);
  t.equal(document.pageCount, 1);
  t.notOk(document.undo());
});

t.test('control words in any order give pages, or one of our errors', async (t) => {
  const random = seededRandom(7);
  const pick = <T>(items: readonly T[]) => items[Math.floor(random() * items.length)];
  const words =
    'par cell row trowd cellx trleft clmrg clvmrg intbl pard page sect li ri fi sl sb fs up tx tab paperw margt u line'.split(
      ' ',
    );
  const token = () => `\\${pick(words)}${pick(['', 0, 1, 20, -900, 3000, 99999999])} ${pick(['', 'ab cd', '{\\b x}'])}`;
  const faults = Array.from({ length: 60 }, () => Array.from({ length: 25 }, token).join('')).flatMap((body) => {
    try {
      imported(rtf(body));
      return [];
    } catch (error) {
      return (error as Error).name === 'PdfError' ? [] : [`${error}: ${body}`];
    }
  });
  t.same(faults.slice(0, 3), []);
});
