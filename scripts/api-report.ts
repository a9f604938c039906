// Records each package's public API in packages/NAME/api-report.txt, from its built declarations: what each entry
// exports, then the package's other types that those mention. With --check it fails if a report is out of date.
// Either way it fails for an exported value that no page of the manual names.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseAst } from 'rolldown/parseAst';
import { entriesOf, filesIn, packages } from './workspace';

/** A name that stands for `name` in another module; `*` is all of that module. */
interface Link {
  readonly from: string;
  readonly name: string;
}

interface Module {
  readonly path: string;
  /** The text of each declaration, exported or not. */
  readonly declarations: Map<string, string>;
  readonly imports: Map<string, Link>;
  /** A link without `from` is to a name in this module. */
  readonly exports: Map<string, Partial<Link> & { name: string }>;
  readonly stars: string[];
}

interface Declaration {
  readonly text: string;
  /** Undefined for another package's declaration. */
  readonly module?: Module;
}

const modules = new Map<string, Module>();
const nameOf = (node: { name: string } | { value: string }) => ('name' in node ? node.name : node.value);

function tidy(text: string): string {
  const code = text.replace(/\/\*[\s\S]*?\*\//g, '').replace(/^(export )?(declare )?/, '');
  const lines = code.split('\n').filter((line) => line.trim() !== '' && !/^\s*(private|#private)\b/.test(line));
  return lines.map((line) => line.replace(/^( +)\1/, '$1')).join('\n');
}

function read(path: string): Module {
  const source = readFileSync(path, 'utf8');
  const module: Module = { path, declarations: new Map(), imports: new Map(), exports: new Map(), stars: [] };
  for (const statement of parseAst(source, { lang: 'dts' }).body) {
    if (statement.type === 'ExportAllDeclaration') module.stars.push(statement.source.value);
    if (statement.type === 'ImportDeclaration') {
      for (const specifier of statement.specifiers) {
        const name = 'imported' in specifier ? nameOf(specifier.imported) : '*';
        module.imports.set(specifier.local.name, { from: statement.source.value, name });
      }
    }
    const isExport = statement.type === 'ExportNamedDeclaration';
    for (const { exported, local } of isExport ? statement.specifiers : []) {
      module.exports.set(nameOf(exported), {
        from: isExport ? statement.source?.value : undefined,
        name: nameOf(local),
      });
    }
    const declared = isExport ? statement.declaration : statement;
    const parts = declared?.type === 'VariableDeclaration' ? declared.declarations : declared ? [declared] : [];
    for (const part of parts) {
      if (!('id' in part) || !part.id || !('name' in part.id)) continue;
      const { name } = part.id;
      const text = `${part.type === 'VariableDeclarator' ? 'const ' : ''}${tidy(source.slice(part.start, part.end))}`;
      module.declarations.set(name, [module.declarations.get(name), text].filter(Boolean).join('\n'));
      if (isExport) module.exports.set(name, { name });
    }
  }
  return module;
}

function moduleAt(base: string): Module {
  const path = existsSync(`${base}.d.ts`) ? `${base}.d.ts` : join(base, 'index.d.ts');
  const module = modules.get(path) ?? read(path);
  modules.set(path, module);
  return module;
}

const neighbour = ({ path }: Module, from: string) => moduleAt(join(dirname(path), from));

function exportedNames(module: Module): string[] {
  return [...module.exports.keys(), ...module.stars.flatMap((from) => exportedNames(neighbour(module, from)))];
}

function follow(module: Module, { from, name }: Link): Declaration | undefined {
  return from.startsWith('.') ? findExport(neighbour(module, from), name) : { text: `${name}, of ${from}` };
}

function findLocal(module: Module, name: string): Declaration | undefined {
  const text = module.declarations.get(name);
  const link = module.imports.get(name);
  return text === undefined ? link && follow(module, link) : { text, module };
}

function findExport(module: Module, exported: string): Declaration | undefined {
  const link = module.exports.get(exported);
  if (!link) return module.stars.map((from) => follow(module, { from, name: exported })).find(Boolean);
  return link.from ? follow(module, { from: link.from, name: link.name }) : findLocal(module, link.name);
}

/** The package's own declarations that one mentions, directly or through a namespace import. */
function mentionedBy({ text, module }: Declaration): Declaration[] {
  if (!module) return [];
  return [...text.matchAll(/\b(\w+)(?:\.(\w+))?\b(?![?]?[:(])/g)].flatMap(([, name, member]) => {
    const link = module.imports.get(name);
    const found =
      link?.name === '*' && member ? follow(module, { from: link.from, name: member }) : findLocal(module, name);
    return found?.module ? [found] : [];
  });
}

function reportOf({ folder, manifest }: ReturnType<typeof packages>[number]): string {
  const listed = new Map<string, Declaration>();
  const sections = entriesOf(manifest).map(({ key, source }) => {
    const entry = moduleAt(join(folder, 'dist/types', source));
    const texts = exportedNames(entry)
      .sort()
      .map((name) => {
        const declaration = findExport(entry, name) ?? { text: name };
        listed.set(declaration.text, declaration);
        return new RegExp(`\\b${name}\\b`).test(declaration.text) ? declaration.text : `${name} = ${declaration.text}`;
      });
    return `## ${manifest.name}${key.slice(1)}\n\n${texts.join('\n')}\n`;
  });
  const exportedCount = listed.size;
  for (const declaration of listed.values()) {
    for (const other of mentionedBy(declaration)) if (!listed.has(other.text)) listed.set(other.text, other);
  }
  const others = [...listed.keys()].slice(exportedCount).sort();
  if (others.length > 0) sections.push(`## Mentioned above, and not exported by name\n\n${others.join('\n')}\n`);
  return `# Made by "npm run api". A change here is a change to what users depend on.\n\n${sections.join('\n')}`;
}

/** The functions, classes and constants that a package exports, and neither its own pages nor docs/ name. */
function undocumented({ folder, manifest }: ReturnType<typeof packages>[number]): string[] {
  const pages = [join(folder, 'README.md'), ...filesIn(join(folder, 'src')), ...filesIn('docs')];
  const texts = pages.filter((page) => page.endsWith('.md')).map((page) => readFileSync(page, 'utf8'));
  const words = new Set(texts.join(' ').match(/\w+/g));
  return entriesOf(manifest).flatMap(({ source }) => {
    const entry = moduleAt(join(folder, 'dist/types', source));
    const isValue = (name: string) =>
      /^(abstract|class|function|const|enum) /.test(findExport(entry, name)?.text ?? '');
    return exportedNames(entry).filter((name) => isValue(name) && !words.has(name));
  });
}

for (const each of packages()) {
  const unnamed = undocumented(each);
  if (unnamed.length > 0) {
    console.error(`${each.manifest.name} exports ${unnamed.join(', ')}. Document each in its README, or withdraw it.`);
    process.exitCode = 1;
  }
  const path = join(each.folder, 'api-report.txt');
  const report = reportOf(each);
  if (!process.argv.includes('--check')) {
    writeFileSync(path, report);
  } else if (!existsSync(path) || readFileSync(path, 'utf8') !== report) {
    console.error(
      `The API of ${each.manifest.name} has changed. If that is meant, run "npm run api" and commit ${path}.`,
    );
    process.exitCode = 1;
  }
}
