// The names in a formula's text: of objects, tables of cells, and columns.
import { DataError } from '../data-error';
import { type Token, tokenize } from './tokens';

/** A name, with its parts joined by dots, and the stretch of the formula that spells it. */
interface Mention {
  readonly name: string;
  readonly start: number;
  readonly end: number;
}

const CONSTANTS = /^(true|false|today)$/i;

const isSymbol = (token: Token | undefined, text: string) => token?.kind === 'symbol' && token.text === text;
const isName = (token: Token) => token.kind === 'word' || token.kind === 'name';

/** None for a formula that cannot be split: computing it is what reports that. */
function tokensOf(formula: string): Token[] {
  try {
    return tokenize(formula, formula.startsWith('=') ? 1 : 0);
  } catch (error) {
    if (error instanceof DataError) return [];
    throw error;
  }
}

function* mentionsIn(formula: string): Iterable<Mention> {
  const tokens = tokensOf(formula);
  for (let at = 0; at < tokens.length; at++) {
    const first = tokens[at];
    if (!isName(first)) continue;
    let name = first.text.trim();
    for (; isSymbol(tokens[at + 1], '.') && isName(tokens[at + 2]); at += 2) name += `.${tokens[at + 2].text.trim()}`;
    if (first.kind === 'word' && (isSymbol(tokens[at + 1], '(') || CONSTANTS.test(name))) continue;
    const { position, text, kind } = tokens[at];
    yield { name, start: first.position - 1, end: position - 1 + text.length + (kind === 'name' ? '[]'.length : 0) };
  }
}

/** @example namesInFormula('=Round(Sales.Price * rate; 2)') // ['Sales.Price', 'rate'] */
export function namesInFormula(formula: string): string[] {
  return Array.from(mentionsIn(formula), ({ name }) => name);
}

/**
 * The formula reading other objects. `rename` gives the new name for a name, or undefined to keep it.
 * @example renameInFormula('=price*2', (name) => `${name}_2`) // '=[price_2]*2'
 */
export function renameInFormula(formula: string, rename: (name: string) => string | undefined): string {
  let result = '';
  let copied = 0;
  for (const { name, start, end } of mentionsIn(formula)) {
    const renamed = rename(name);
    if (renamed === undefined) continue;
    result += `${formula.slice(copied, start)}[${renamed}]`;
    copied = end;
  }
  return result + formula.slice(copied);
}
