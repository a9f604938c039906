import { DEFAULT_LIMITS, type Limits, limitError } from '@platen/pdf-parser';
import { quoted } from '../data-error';
import { type BinaryOperator, type CellAddress, type Expression, LEVELS, type Link } from './syntax';
import { faultAt, type Token, tokenize } from './tokens';

/** The level whose operands `Not` may stand before. */
const NOT_LEVEL = 2;

const addressOf = ({ text }: Token) => text.split(/[,;]/).map(Number) as unknown as CellAddress;

/** Recursive descent, one level of `LEVELS` at a time. */
class Parser {
  private at = 0;
  private depth = 0;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly limits: Limits,
  ) {}

  parse(): Expression {
    const expression = this.level(0);
    if (this.next.kind !== 'end') throw this.unexpected('an operator');
    return expression;
  }

  private get next(): Token {
    return this.tokens[this.at];
  }

  /** Takes the next token if it is one of these symbols. */
  private take(...symbols: readonly string[]): Token | undefined {
    return this.next.kind === 'symbol' && symbols.includes(this.next.text) ? this.tokens[this.at++] : undefined;
  }

  private unexpected(wanted: string): Error {
    const { kind, text, position } = this.next;
    return faultAt(
      position,
      `${wanted} was expected, ${kind === 'end' ? 'but the formula ends' : `not ${quoted(text)}`}`,
    );
  }

  private nested<T>(parse: () => T): T {
    if (++this.depth > this.limits.formulaDepth) {
      throw limitError(this.limits, 'formulaDepth', `position ${this.next.position}: the nesting`);
    }
    const result = parse();
    this.depth--;
    return result;
  }

  private level(level: number): Expression {
    const prefix = level === NOT_LEVEL ? this.take('not') : level === LEVELS.length ? this.take('-', '+') : undefined;
    if (prefix) {
      const operator = prefix.text as 'not' | '-' | '+';
      return { kind: 'unary', operator, position: prefix.position, operand: this.nested(() => this.level(level)) };
    }
    if (level === LEVELS.length) return this.operand();
    const first = this.level(level + 1);
    const rest: Link[] = [];
    for (let token = this.take(...LEVELS[level]); token; token = this.take(...LEVELS[level])) {
      rest.push({ operator: token.text as BinaryOperator, position: token.position, operand: this.level(level + 1) });
    }
    return rest.length === 0 ? first : { kind: 'chain', position: first.position, first, rest };
  }

  private operand(): Expression {
    if (this.take('(')) return this.closed(() => this.level(0));
    const { kind, text, position } = this.next;
    if (kind === 'symbol' || kind === 'end') throw this.unexpected('a value');
    if (kind !== 'number' && kind !== 'string') return this.reference();
    this.at++;
    const value = kind === 'string' ? text : Number(text.replace(',', '.'));
    if (value === Infinity) throw faultAt(position, 'the number is too large');
    return { kind: 'constant', position, value };
  }

  /** What stands before a closing bracket. */
  private closed<T>(parse: () => T): T {
    const result = this.nested(parse);
    if (!this.take(')')) throw this.unexpected('a closing bracket');
    return result;
  }

  private reference(): Expression {
    const { kind, position } = this.next;
    const { parts, cell } = this.path();
    if (cell) {
      const table = parts.join('.');
      return { kind: 'cells', position, table, from: cell, to: this.take(':') && this.lastCell(table) };
    }
    const word = kind === 'word' && parts.length === 1 ? parts[0].toLowerCase() : undefined;
    if (word && this.take('(')) return { kind: 'call', position, name: word, args: this.closed(() => this.args()) };
    if (word === 'true' || word === 'false') return { kind: 'constant', position, value: word === 'true' };
    return word === 'today' ? { kind: 'call', position, name: word, args: [] } : { kind: 'name', position, parts };
  }

  /** Names joined by dots, of which the last may be a cell. */
  private path(): { parts: string[]; cell?: CellAddress } {
    const parts: string[] = [];
    do {
      const token = this.next;
      if (token.kind !== 'word' && token.kind !== 'name' && token.kind !== 'cells') throw this.unexpected('a name');
      this.at++;
      if (token.kind === 'cells') return { parts, cell: addressOf(token) };
      parts.push(token.text.trim());
    } while (this.take('.'));
    return { parts };
  }

  private lastCell(table: string): CellAddress {
    const { position } = this.next;
    const { parts, cell } = this.path();
    if (cell && (parts.length === 0 || parts.join('.').toLowerCase() === table.toLowerCase())) return cell;
    throw faultAt(position, 'a range must end with a cell of the same table');
  }

  private args(): Expression[] {
    if (this.next.kind === 'symbol' && this.next.text === ')') return [];
    const args = [this.level(0)];
    while (this.take(';')) args.push(this.level(0));
    return args;
  }
}

/**
 * Reads a formula, with or without its leading =.
 * @throws DataError `formula`, naming the position; PdfError `limit` past `formulaDepth`
 */
export function parseFormula(formula: string, limits: Limits = DEFAULT_LIMITS): Expression {
  return new Parser(tokenize(formula, formula.startsWith('=') ? 1 : 0), limits).parse();
}
