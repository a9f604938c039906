// Rewrites one built CommonJS file so that it loads quickly; lazy-parts.ts says why.
//
// A lazy import starts as a stand-in, which puts the real module in its own place when a member is first read. That is
// sound only for the forms that the bundler is known to write, so any other fails the build.
import { parseAst } from 'rolldown/parseAst';

type Program = ReturnType<typeof parseAst>;
type Statement = Program['body'][number];
type Expression = Extract<Statement, { type: 'ExpressionStatement' }>['expression'];

/** Any node of the syntax tree. */
interface Node {
  readonly type: string;
  readonly start: number;
  readonly end: number;
}

const BEYOND_ASCII = /[\u0080-\uffff]/g;
const FUNCTIONS = new Set(['ArrowFunctionExpression', 'FunctionDeclaration', 'FunctionExpression']);

const isNode = (value: unknown): value is Node => typeof value === 'object' && value !== null && 'type' in value;
const is = <Type extends Expression['type']>(
  node: Node | null | undefined,
  type: Type,
): node is Expression & { type: Type } => node?.type === type;
const nameOf = (node: Node | null | undefined) => (is(node, 'Identifier') ? node.name : undefined);
const expressionOf = (statement: Statement) =>
  statement.type === 'ExpressionStatement' ? statement.expression : undefined;

/** Calls `visit` for a node and, unless it returns false, for all beneath it. */
function walk(node: Node, visit: (node: Node) => boolean): void {
  if (!visit(node)) return;
  for (const child of Object.values(node).flat()) if (isNode(child)) walk(child, visit);
}

/** The module that `require("…")` names. */
function requiredBy(node: Node | null | undefined): string | undefined {
  const [source] = is(node, 'CallExpression') && nameOf(node.callee) === 'require' ? node.arguments : [];
  return is(source, 'Literal') ? String(source.value) : undefined;
}

/** The two names of `owner.member`. */
function pathOf(node: Node | undefined): { owner?: string; member?: string } {
  return is(node, 'MemberExpression') && !node.computed
    ? { owner: nameOf(node.object), member: nameOf(node.property) }
    : {};
}

class Chunk {
  private readonly statements: readonly Statement[];
  /** The variables that hold stand-ins. */
  private readonly deferred = new Set<string | undefined>();
  private readonly changeable: ReadonlySet<string | undefined>;

  constructor(
    private readonly code: string,
    private readonly fileName: string,
    private readonly isLazy: (source: string) => boolean,
  ) {
    this.statements = parseAst(code, { sourceType: 'script' }).body;
    const variables = this.statements.flatMap((statement) =>
      statement.type === 'VariableDeclaration' && statement.kind === 'let' ? statement.declarations : [],
    );
    this.changeable = new Set(variables.map(({ id }) => nameOf(id)));
  }

  rewritten(): string {
    let [result, copied] = ['', 0];
    for (const statement of this.statements) {
      const text = this.deferImport(statement) ?? this.deferUse(statement) ?? this.plainExport(statement);
      if (text === undefined) {
        this.check(statement);
        continue;
      }
      result += this.code.slice(copied, statement.start) + text;
      copied = statement.end + (text === '' ? '\n'.length : 0);
    }
    return result + this.code.slice(copied);
  }

  /** `const name = require("part")`; and a bare `require("./part")`, since a part does nothing by being loaded. */
  private deferImport(statement: Statement): string | undefined {
    const bare = requiredBy(expressionOf(statement));
    if (bare?.startsWith('.') && this.isLazy(bare)) return '';
    if (statement.type !== 'VariableDeclaration' || statement.declarations.length !== 1) return undefined;
    const [{ id, init }] = statement.declarations;
    const [name, source] = [nameOf(id), requiredBy(init)];
    if (name === undefined || source === undefined || !this.isLazy(source)) return undefined;
    this.deferred.add(name);
    return `let ${name} = new Proxy({}, { get: (_, key) => (${name} = require("${source}"))[key] });`;
  }

  /** `exports.key = name.member`; and `name = __toESM(name)` for `import * as`, which would copy an empty stand-in. */
  private deferUse(statement: Statement): string | undefined {
    const assignment = expressionOf(statement);
    if (!is(assignment, 'AssignmentExpression')) return undefined;
    const { left, right } = assignment;
    if (this.deferred.has(nameOf(left)) && is(right, 'CallExpression')) {
      return (nameOf(right.callee) ?? pathOf(right.callee).member) === '__toESM' ? '' : undefined;
    }
    const { owner, member: key } = pathOf(left);
    if (owner !== 'exports' || !this.deferred.has(pathOf(right).owner)) return undefined;
    return `Object.defineProperty(exports, "${key}", { enumerable: true, get: () => ${this.textOf(right)} });`;
  }

  /** The bundler exports by getters between its files, which only a variable that changes needs. */
  private plainExport(statement: Statement): string | undefined {
    const call = expressionOf(statement);
    if (!is(call, 'CallExpression') || this.textOf(call.callee) !== 'Object.defineProperty') return undefined;
    const [target, key, descriptor] = call.arguments;
    if (nameOf(target) !== 'exports' || !is(key, 'Literal') || !is(descriptor, 'ObjectExpression')) return undefined;
    const getter = descriptor.properties.find((each) => each.type === 'Property' && nameOf(each.key) === 'get');
    const [step] =
      getter?.type === 'Property' && is(getter.value, 'FunctionExpression') ? (getter.value.body?.body ?? []) : [];
    const name = step?.type === 'ReturnStatement' ? nameOf(step.argument) : undefined;
    return name === undefined || this.changeable.has(name) ? undefined : `exports.${key.value} = ${name};`;
  }

  /** Refuses what the rewriting would break, or would fail to put off. */
  private check(statement: Statement): void {
    walk(statement, (node) => {
      if (is(node, 'TaggedTemplateExpression') && this.textOf(node).search(BEYOND_ASCII) >= 0) {
        this.refuse(node, 'a tagged template would see its characters escaped');
      }
      if (this.deferred.has(nameOf(node)))
        this.refuse(statement, `${nameOf(node)} is lazy, so only its members can be read`);
      return !this.deferred.has(pathOf(node).owner);
    });
    if (requiredBy(expressionOf(statement)) !== undefined) return;
    walk(statement, (node) => {
      const source = requiredBy(node);
      if (source !== undefined && this.isLazy(source)) this.refuse(statement, `${source} would be loaded at once`);
      return !FUNCTIONS.has(node.type);
    });
  }

  private refuse(node: Node, reason: string): never {
    throw new Error(`${this.fileName}: ${reason}: ${this.textOf(node).slice(0, 200)}`);
  }

  private textOf({ start, end }: Node): string {
    return this.code.slice(start, end);
  }
}

/** One character beyond ASCII would make V8 hold, and scan, the whole file at two bytes a character. */
const toAscii = (code: string) =>
  code.replace(BEYOND_ASCII, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** `code` in ASCII, with each module that `isLazy` loaded on first use. @throws on a form that it does not know */
export function rewriteChunk(code: string, fileName: string, isLazy: (source: string) => boolean): string {
  return toAscii(new Chunk(code, fileName, isLazy).rewritten());
}
