// Makes docs/reference.md from the facade's doc comments and the attribute tables: `npm run reference`.
import { readFileSync, writeFileSync } from 'node:fs';
import * as objects from '@platen/objects';
import * as facade from '../packages/facade/src';
import { CONTROL_DOCUMENT_ATTRIBUTES } from '../packages/facade/src/attributes/control-document';
import { UNITS } from '../packages/facade/src/attributes/values';
import { VIEW_PROPERTIES } from '../packages/facade/src/view/view-state';

export const REFERENCE_PATH = 'docs/reference.md';

const TYPE_NAMES: Partial<Record<objects.AttributeType, string>> = {
  length: 'twips',
  spacing: 'tenths of a twip',
  angle: 'tenths of a degree',
  color: 'colour',
  lines: 'lines of text, or an array',
  points: '`[x, y][]` in twips',
  file: 'path or bytes',
  object: '`acObject`',
  objects: '`acObject[]`',
  json: 'data',
};

/** A `// Heading` line, or a doc comment with the declarations that follow it up to a body or a blank line. */
const MEMBER = /^ {2}\/\/ (.+)$|^ {2}\/\*\*((?:[^*]|\*(?!\/))*)\*\/\n([\s\S]*?)(?: \{\n {4}|;\n(?= {2}\/\*\*|\n|\}))/gm;

const tableRow = (cells: readonly string[]) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;

const table = (heads: readonly string[], rows: readonly (readonly string[])[]) =>
  [tableRow(heads), `|${'---|'.repeat(heads.length)}`, ...rows.map(tableRow)].join('\n');

function attributeRow(key: string, row: objects.Attribute): string[] {
  const scale = (UNITS as objects.Units)[row.type] ?? 1;
  const choices = Object.entries(row.choices ?? {}).map(([value, label]) => `${value} ${label}`);
  const range =
    row.min === undefined ? '' : `, from ${row.min * scale}${row.max === undefined ? '' : ` to ${row.max * scale}`}`;
  const values = choices.length > 0 ? choices.join(', ') : (TYPE_NAMES[row.type] ?? row.type) + range;
  const isColor = row.type === 'color' && Number(row.default) > 0;
  const plain = typeof row.default === 'number' ? Math.round(row.default * scale * 100) / 100 : row.default;
  const initial = isColor ? `0x${Number(plain).toString(16).toUpperCase().padStart(6, '0')}` : JSON.stringify(plain);
  const shown = row.readOnly ? 'read-only' : plain === '' || typeof plain === 'object' ? '' : `\`${initial}\``;
  return [`\`${objects.labelOf(key)}\``, values, shown, row.description];
}

function attributeTable(attributes: objects.AttributeTable, except: objects.AttributeTable = {}): string {
  const keys = objects
    .visibleKeys(attributes)
    .filter((key) => JSON.stringify(attributes[key]) !== JSON.stringify(except[key]));
  return table(
    ['Name', 'Values', 'Default', 'Meaning'],
    keys.map((key) => attributeRow(key, attributes[key])),
  );
}

function bodyOf(file: string, name: string): string {
  const source = readFileSync(`packages/facade/src/${file}.ts`, 'utf8');
  const start = source.search(new RegExp(`^export (class|interface) ${name}\\b`, 'm'));
  return source.slice(start, source.indexOf('\n}\n', start) + 3);
}

function signaturesOf(declarations: string, body: string): string[] {
  const property = /^\s*get (\w+)\(\): (.+)/.exec(declarations);
  if (property) return [`${body.includes(`  set ${property[1]}(`) ? '' : 'readonly '}${property[1]}: ${property[2]}`];
  const tidy = (text: string) =>
    text
      .replace(/\s+/g, ' ')
      .replace(/\( /g, '(')
      .replace(/,? \)/g, ')')
      .replace(/\b[a-z]+\.(?=[A-Z])/g, '');
  const all = declarations.split(/;\n/).map((text) => tidy(text).trim());
  // Of a method with overloads, the last declaration is the implementation.
  return all.length > 1 ? all.slice(0, -1) : all;
}

function members(file: string, name: string): string {
  const body = bodyOf(file, name);
  const parts = Array.from(body.matchAll(MEMBER), ([, heading, comment, declarations]) => {
    if (heading) return `### ${heading}`;
    if (comment.includes('@internal')) return '';
    const [text, example] = comment.replace(/^ *\* ?/gm, '').split('@example');
    const signatures = signaturesOf(declarations, body);
    const title = /^(?:readonly )?(\w+)/.exec(signatures[0])?.[1];
    const code = example ? `\n\n\`\`\`js\n${example.trim()}\n\`\`\`` : '';
    return `#### ${title}\n\n${signatures.map((line) => `\`${line}\``).join('<br>\n')}\n\n${text.trim()}${code}`;
  });
  return parts.filter(Boolean).join('\n\n');
}

function events(): string {
  const found = bodyOf('events', 'EventMap').matchAll(/\/\*\* (.+) \*\/\n +(\w+): (.+);/g);
  const parameters = [
    [/PageEvent/, 'PageNumber'],
    [/Object|MouseEvent/, 'Object'],
    [/Hyperlink/, 'Hyperlink'],
    [/MouseEvent/, 'X, Y'],
    [/PageEvent|Steerable/, 'Continue'],
  ] as const;
  const rows = Array.from(found, ([, when, name, type]) => [
    `\`${name}\``,
    parameters.flatMap(([pattern, parameter]) => (pattern.test(type) ? parameter : [])).join(', '),
    when,
  ]);
  return table(['Event', 'Parameters', 'When'], rows);
}

function objectTypes(): string {
  const { types } = new facade.PDFCreactiveX().control.environment;
  const ids: number[] = Object.values(facade.ObjectTypeConstants);
  const found = new Set(ids.flatMap((id) => (id === 0 ? [] : (types.find(id) ?? []))));
  const sections = [...found].map(
    (type) =>
      `### ${type.name} (${type.id})\n\n${type.description}\n\n${attributeTable(type.attributes, objects.COMMON)}`,
  );
  return sections.join('\n\n');
}

function constants(): string {
  const entries = Object.entries(facade).sort(([a], [b]) => (a < b ? -1 : 1));
  const spelled = ([name, value]: [string, unknown]) =>
    `\`${name}\` ${Number(value) > 999 ? `0x${Number(value).toString(16).toUpperCase()}` : value}`;
  const groups = entries.filter(([name, value]) => typeof value === 'object' && /Constants$|^ac/.test(name));
  const rows = groups.map(([name, group]) => [`\`${name}\``, Object.entries(group).map(spelled).join(', ')]);
  const flags = entries.filter(([name]) => name.startsWith('PDF_WRN_'));
  return table(['Group', 'Constants'], [...rows, ['For `GetWarningLevel`', flags.map(spelled).join(', ')]]);
}

export function reference(): string {
  return `${[
    '# Reference',
    '<!-- Made by `npm run reference` from the doc comments and attribute tables. Change those, not this file. -->',
    'Everything here is exported by `@platen/facade`. [Moving from COM](from-com.md) explains units, colours, fonts and errors.',
    '[PDFCreactiveX](#pdfcreactivex) · [acObject](#acobject) · [acBookmark](#acbookmark) · [Events](#events) · [Attributes](#attributes) · [Constants](#constants)',
    '## PDFCreactiveX',
    members('pdf-creactive-x', 'PDFCreactiveX'),
    '### View and template properties',
    attributeTable(VIEW_PROPERTIES),
    '## acObject',
    members('ac-object', 'acObject'),
    '## acBookmark',
    members('ac-bookmark', 'acBookmark'),
    '## Events',
    '`Continue` starts at 1. In a page event, 0 skips the page and -1 stops. In any other, 0, -1 and false prevent.',
    events(),
    '## Attributes',
    '### Document',
    attributeTable(CONTROL_DOCUMENT_ATTRIBUTES),
    '### PageNumbers',
    attributeTable(objects.PAGE_NUMBER_ATTRIBUTES),
    '### Signature',
    attributeTable(objects.SIGNATURE_ATTRIBUTES),
    '### Page',
    attributeTable(objects.PAGE_ATTRIBUTES),
    '### Every object on a page',
    attributeTable(objects.COMMON),
    objectTypes(),
    '## Constants',
    'Each is exported by its own name, and in its group.',
    constants(),
  ].join('\n\n')}\n`;
}

if (process.argv.includes('--write')) writeFileSync(REFERENCE_PATH, reference());
