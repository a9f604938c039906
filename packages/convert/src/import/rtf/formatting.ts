// The control words that format characters and paragraphs.
import { type ParagraphFormat, PLAIN_FORMAT, type TabStop } from '../flow';

export interface Characters {
  /** Its number in the font table; undefined for the default one. */
  readonly font: number | undefined;
  readonly size: number;
  readonly bold: boolean;
  readonly italic: boolean;
  readonly underline: boolean;
  readonly isStruck: boolean;
  readonly isHidden: boolean;
  readonly isCapitals: boolean;
  /** Numbers in the colour table. */
  readonly color: number;
  readonly background: number;
  /** 1 for a superscript, -1 for a subscript. */
  readonly script: number;
  readonly rise: number;
}

export interface Paragraphs extends ParagraphFormat {
  readonly isInTable: boolean;
  readonly startsPage: boolean;
  /** For the next tab stop. */
  readonly tabAlign: TabStop['align'];
}

export const PLAIN_CHARACTERS: Characters = {
  font: undefined,
  size: 12,
  bold: false,
  italic: false,
  underline: false,
  isStruck: false,
  isHidden: false,
  isCapitals: false,
  color: 0,
  background: 0,
  script: 0,
  rise: 0,
};

export const PLAIN_PARAGRAPHS: Paragraphs = { ...PLAIN_FORMAT, isInTable: false, startsPage: false, tabAlign: 'left' };

/** Word's own limits: 22 inches, and 64 tab stops. */
const LONGEST = 1584;
const MOST_TABS = 64;
const SINGLE_SPACING = 12;

export const fromTwips = (twips: number): number => Math.max(-LONGEST, Math.min(twips / 20, LONGEST));
const fromHalfPoints = (halves: number) => Math.max(0, fromTwips(halves * 10));

/** `value` is 1 where the control word has no parameter. */
type Rule<State> = (value: number, state: State) => Partial<State>;

const underline: Rule<Characters> = (on) => ({ underline: on !== 0 });
const struck: Rule<Characters> = (on) => ({ isStruck: on !== 0 });
const hidden: Rule<Characters> = (on) => ({ isHidden: on !== 0 });
const shaded: Rule<Characters> = (background) => ({ background });

export const CHARACTER_RULES = new Map<string, Rule<Characters>>(
  Object.entries({
    plain: () => PLAIN_CHARACTERS,
    f: (font) => ({ font }),
    fs: (size) => ({ size: fromHalfPoints(size) || PLAIN_CHARACTERS.size }),
    b: (on) => ({ bold: on !== 0 }),
    i: (on) => ({ italic: on !== 0 }),
    ul: underline,
    uld: underline,
    uldb: underline,
    uldash: underline,
    ulth: underline,
    ulw: underline,
    ulwave: underline,
    ulnone: () => ({ underline: false }),
    strike: struck,
    striked: struck,
    v: hidden,
    deleted: hidden,
    caps: (on) => ({ isCapitals: on !== 0 }),
    cf: (color) => ({ color }),
    cb: shaded,
    chcbpat: shaded,
    highlight: shaded,
    super: (on) => ({ script: Math.sign(on) }),
    sub: (on) => ({ script: -Math.sign(on) }),
    nosupersub: () => ({ script: 0 }),
    up: (rise) => ({ rise: fromHalfPoints(rise) }),
    dn: (drop) => ({ rise: -fromHalfPoints(drop) }),
  } satisfies Record<string, Rule<Characters>>),
);

export const PARAGRAPH_RULES = new Map<string, Rule<Paragraphs>>(
  Object.entries({
    pard: () => PLAIN_PARAGRAPHS,
    ql: () => ({ align: 'left' }),
    qc: () => ({ align: 'center' }),
    qr: () => ({ align: 'right' }),
    qj: () => ({ align: 'justify' }),
    li: (twips) => ({ leftIndent: fromTwips(twips) }),
    ri: (twips) => ({ rightIndent: fromTwips(twips) }),
    fi: (twips) => ({ firstIndent: fromTwips(twips) }),
    sb: (twips) => ({ spaceBefore: Math.max(0, fromTwips(twips)) }),
    sa: (twips) => ({ spaceAfter: Math.max(0, fromTwips(twips)) }),
    // A negative height is exact. A positive one is a least height or, with \slmult1, a multiple in 240ths.
    sl: (twips) => ({
      lineHeight: Math.max(0, -fromTwips(twips)),
      lineSpacing: Math.max(1, fromTwips(twips) / SINGLE_SPACING),
    }),
    slmult: (on, { lineSpacing }) => ({ lineSpacing: on ? lineSpacing : 1 }),
    tqc: () => ({ tabAlign: 'center' }),
    tqr: () => ({ tabAlign: 'right' }),
    tqdec: () => ({ tabAlign: 'right' }),
    tx: (twips, { tabs, tabAlign }) => ({
      tabs: [...tabs.slice(0, MOST_TABS), { position: fromTwips(twips), align: tabAlign }],
      tabAlign: 'left',
    }),
    intbl: () => ({ isInTable: true }),
    pagebb: (on) => ({ startsPage: on !== 0 }),
  } satisfies Record<string, Rule<Paragraphs>>),
);

/** The control words and symbols that stand for a character. */
export const SPECIAL_CHARACTERS = new Map(
  Object.entries({
    tab: '\t',
    nestcell: '\t',
    line: '\n',
    nestrow: '\n',
    emdash: '—',
    endash: '–',
    emspace: ' ',
    enspace: ' ',
    qmspace: ' ',
    bullet: '•',
    lquote: '‘',
    rquote: '’',
    ldblquote: '“',
    rdblquote: '”',
    zwj: '\u200d',
    zwnj: '\u200c',
    '~': '\u00a0',
    _: '-',
  }),
);
