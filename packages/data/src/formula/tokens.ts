import { DataError, quoted } from '../data-error';

export interface Token {
  /** A `word` is bare, and may be a keyword; a `name` stood in square brackets; `cells` is `Cells[r,c]`. */
  readonly kind: 'number' | 'string' | 'cells' | 'word' | 'name' | 'symbol' | 'end';
  /** Without its quotes or brackets. An operator that is a word is a symbol, in English and lower case. */
  readonly text: string;
  readonly position: number;
}

/** Each has one group: the token's text. */
const PATTERNS: readonly (readonly [Token['kind'], RegExp])[] = [
  ['number', /((?:\d+(?:[.,]\d+)?|\.\d+)(?:e[+-]?\d+)?)/iy],
  ['cells', /cells\s*\[\s*(\d+\s*[,;]\s*\d+)\s*\]/iy],
  ['word', /([\p{L}_][\p{L}\p{M}\p{N}_]*)/uy],
  ['name', /\[([^\]]*)\]/y],
  ['symbol', /(<>|<=|>=|[-+*/&=<>();:.])/y],
];
const SPACE = /\s*/y;
const KEYWORDS = new Map(Object.entries({ and: 'and', et: 'and', or: 'or', ou: 'or', not: 'not' }));
const HINTS = new Map([
  ['[', 'the name has no closing ]'],
  [',', 'arguments are split by ; and not by a comma'],
]);

/** The error for what is wrong at a position. */
export function faultAt(position: number, fault: string): DataError {
  return new DataError('formula', `position ${position}: ${fault}`);
}

/** A quote inside a string is doubled. */
function readString(formula: string, start: number): [Token, number] {
  let close = formula.indexOf('"', start + 1);
  while (close >= 0 && formula[close + 1] === '"') close = formula.indexOf('"', close + 2);
  if (close < 0) throw faultAt(start + 1, 'the text has no closing quote');
  return [
    { kind: 'string', text: formula.slice(start + 1, close).replaceAll('""', '"'), position: start + 1 },
    close + 1,
  ];
}

/** The token at `start`, and where it ends. After a dot a keyword is a name like any other. */
function readToken(formula: string, start: number, followsDot: boolean): [Token, number] {
  if (formula[start] === '"') return readString(formula, start);
  const position = start + 1;
  for (const [kind, pattern] of PATTERNS) {
    pattern.lastIndex = start;
    const text = pattern.exec(formula)?.[1];
    if (text === undefined) continue;
    const keyword = kind === 'word' && !followsDot ? KEYWORDS.get(text.toLowerCase()) : undefined;
    return [keyword ? { kind: 'symbol', text: keyword, position } : { kind, text, position }, pattern.lastIndex];
  }
  const [character] = formula.slice(start, start + 2);
  throw faultAt(position, HINTS.get(character) ?? `${quoted(character)} has no meaning here`);
}

/** The tokens from `start` on. The last is `end`. */
export function tokenize(formula: string, start: number): Token[] {
  const tokens: Token[] = [];
  for (let at = start; ; ) {
    SPACE.lastIndex = at;
    SPACE.test(formula);
    if (SPACE.lastIndex >= formula.length) return [...tokens, { kind: 'end', text: '', position: formula.length + 1 }];
    const last = tokens.at(-1);
    const [token, end] = readToken(formula, SPACE.lastIndex, last?.kind === 'symbol' && last.text === '.');
    tokens.push(token);
    at = end;
  }
}
