import { type Token, tokenize } from './tokens';

const isSymbol = (token: Token | undefined, text: string) => token?.kind === 'symbol' && token.text === text;
const isName = (token: Token) => token.kind === 'word' || token.kind === 'name';

/**
 * A formula, which starts with =, reading other objects. `rename` gives the new name for a name, or undefined to keep it.
 * @example renameInFormula('=price*2', (name) => `${name}_2`) // '=[price_2]*2'
 * @throws DataError `formula` if it cannot be split into tokens
 */
export function renameInFormula(formula: string, rename: (name: string) => string | undefined): string {
  const tokens = tokenize(formula, 1);
  let result = '';
  let copied = 0;
  for (let at = 0; at < tokens.length; at++) {
    const first = tokens[at];
    if (!isName(first)) continue;
    const parts = [first.text.trim()];
    for (; isSymbol(tokens[at + 1], '.') && isName(tokens[at + 2]); at += 2) parts.push(tokens[at + 2].text.trim());
    const name = isSymbol(tokens[at + 1], '(') ? undefined : rename(parts.join('.'));
    if (name === undefined) continue;
    const last = tokens[at];
    result += `${formula.slice(copied, first.position - 1)}[${name}]`;
    copied = last.position - 1 + last.text.length + (last.kind === 'name' ? '[]'.length : 0);
  }
  return result + formula.slice(copied);
}
