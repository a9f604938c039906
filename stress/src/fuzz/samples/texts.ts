// Formulas, masks, tables and documents of other formats.
import type { Dice } from '../dice';
import { PNG } from './designs';

const OPERANDS = `0|1|-1|2,5|0.1|1e308|99999999999999999999|400|""|"a""b"|"7"|"31.12.2024"|"1.234"|True|False
Price|[Name]|Day|Nothing|Orders.Price|Orders.Name|[Orders].[Day]|Sample.Cells[1,1]|Sample.Cells[0,9]|Cells[1,2]
Sample.Cells[1,1]:Sample.Cells[2,2]|Cells[2,2]:Cells[99999999,1]|Sample|Total|Detail|__proto__|Today()`.split(/[|\n]/);
const OPERATORS = 'Or And = <> < <= > >= & + - * /'.split(' ');
const FUNCTIONS = 'Sum Avg Min Max Count PageSum Round Round If If'.split(' ');

/** Any expression that the grammar allows, whether or not it makes sense. */
export function expression(dice: Dice, depth = 3): string {
  const inner = () => expression(dice, depth - 1);
  const form = depth > 0 ? dice.below(8) : 0;
  if (form < 2) return dice.pick(OPERANDS);
  if (form < 3) return `${dice.pick(['-', 'Not ', ''])}(${inner()})`;
  if (form < 6) return `${inner()} ${dice.pick(OPERATORS)} ${inner()}`;
  return `${dice.pick(FUNCTIONS)}(${Array.from({ length: 1 + dice.below(3) }, inner).join('; ')})`;
}

export const MASKS = [
  '#,##0.00;[Red](0.0%);"none";@',
  'dddd, d mmm yyyy hh:mm:ss.00 AM/PM',
  '[>100]0.0E+00;# ??/??',
  '[$€-407] 0 "x"* _)',
  '[h]:mm;General',
];

export const TABLES = [
  'Sales\n\nName;Amount;Day\n"A; ""B""";1.234,50;31.12.2024\nC;(2,00);01.02.2024\nTotal;1232,5;\n',
  '\xef\xbb\xbfsep=,\r\n__proto__,a,a,\r\n$1.5,12%,2024-02-29T10:00:00Z,"x\r\ny"\r\n',
  '\xff\xfea\0\t\0b\0\n\x001\0\t\x003\0 \0M\0a\0y\0 \x002\x004\0',
];

export const PLAIN_TEXT = 'Title\r\n\tOne\ttwo \xd7\xa9\xd7\x9c (1) \xd8\xb3\xd9\x84 a\xcc\x81\n\n\fNext page\rend';

const HEAD = String.raw`{\rtf1\ansi\ansicpg1252\deff0\uc1\paperw4000\paperh3000\margl200\margr200\margt200\margb200\deftab400
{\fonttbl{\f0\froman\fcharset0 Times;}{\f1\fswiss\fcharset128 Arial;}{\f2\cpg1251 Courier;}{\f3\fcharset2 Symbol;}}
{\colortbl;\red255\green0\blue0;}{\stylesheet{\s1\b Heading;}}`;
const picture = (format: string) =>
  String.raw`{\pict${format}\picw1\pich1\picwgoal300\pichgoal300\picscalex100\picscaley50 ${Buffer.from(PNG).toString('hex')}}`;

export const RTF_DOCUMENTS = [
  String.raw`{\header\pard\qc Page \chpgn\par}{\footer\pard\qr end\par}\pard\s1\li200\fi-100\ri50\sb40\sa40\sl240\slmult1\tqr\tx2000\fs20
One\tab{\i\cf1\super two}\u8364?\'e9\line{\f1\'82\'a0}{\f2\'e0}{\f3 a}\par
{\listtext 1.\tab}{\field{\*\fldinst HYPERLINK "#a"}{\fldrslt\ul link}}\chftn{\footnote\chftn note}\par`,
  String.raw`\pard\qj\sl-200\tqdec\tx900\tqc\tx1800\pagebb{\caps\strike\highlight1\up6 Many words that fill}\tab 1.50\tab
{\dn4\uldb\cb1 more than one line}\emdash\~\-\bullet{\v hidden}{\deleted gone}{\upr{a}{\*\ud{\uc2\u-3913 ??}}}\plain\par
\sect\sectd\sbknone\cols2\pgwsxn3000\pghsxn2500\marglsxn100\margtsxn100\posx100\posy100\absw900 end\page more\par`,
  String.raw`\trowd\trgaph50\trleft0\trrh300\trhdr\clbrdrt\brdrs\brdrw10\clcbpat1\clvmgf\cellx1000\clmgf\cellx2000\clmrg\cellx3000
\pard\intbl a\cell b\par c\cell\cell\row\trowd\clvmrg\cellx1000\cellx3000\intbl\cell\itap2 d\nestcell\nestrow\itap1\cell\row\pard after\par`,
  String.raw`\pard a${picture('\\pngblip')}{\*\shppict${picture('\\jpegblip')}}${picture('\\dibitmap0')}${picture('\\wmetafile8')}
{\shp{\*\shpinst{\sp{\sn a}{\sv 1}}{\shptxt boxed\par}}}{\object{\result shown}}{\*\unknown\bin2 {}}\par`,
].map((body) => `${HEAD}${body}}`);
