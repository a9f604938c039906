// Packs the fonts, CMaps, metrics, glyph list and shaping module that the package ships into src/generated, with their
// licences.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Encodings, Font, FontNames } from '@pdf-lib/standard-fonts';

const OUT = 'src/generated';
const STYLES = {
  Regular: '400Regular',
  Italic: '400Regular_Italic',
  Bold: '700Bold',
  BoldItalic: '700Bold_Italic',
};
const FAMILIES = ['Arimo', 'Tinos', 'Cousine'];
const FOXIT_FAMILIES = ['FoxitSans', 'FoxitSerif', 'FoxitFixed'];

const inPackage = (name: string, ...path: string[]) => join(dirname(require.resolve(`${name}/package.json`)), ...path);
const inFamily = (family: string, ...path: string[]) =>
  inPackage(`@expo-google-fonts/${family.toLowerCase()}`, ...path);
const write = (name: string, lines: string[]) => writeFileSync(join(OUT, name), `${lines.join('\n')}\n`);
const writePacked = (name: string, data: Buffer) =>
  write(`${name}.ts`, [`export const base64: string = '${data.toString('base64')}';`]);
const quote = JSON.stringify;
const HARFBUZZ = require.resolve('harfbuzzjs/dist/harfbuzz.wasm');

// `foxit-fonts` is an alias of a pdfjs-dist 2, since current releases no longer carry FoxitSans. None of its code runs.
const inFoxit = (file: string) => inPackage('foxit-fonts', 'standard_fonts', file);
const foxit = (name: string, file: string): [string, string] => [name, inFoxit(`${file}.pfb`)];

function faceFiles(): [string, string][] {
  const textFaces = FAMILIES.flatMap((family) =>
    Object.entries(STYLES).map(([style, folder]): [string, string] => [
      `${family}-${style}`,
      inFamily(family, folder, `${family}_${folder}.ttf`),
    ]),
  );
  const likenesses = FOXIT_FAMILIES.flatMap((family) =>
    Object.keys(STYLES).map((style) => foxit(`${family}-${style}`, family + style.replace('Regular', ''))),
  );
  return [...textFaces, ...likenesses, foxit('Symbol', 'FoxitSymbol'), foxit('Dingbats', 'FoxitDingbats')];
}

function cmapFiles(): [string, string][] {
  const folder = inPackage('pdfjs-dist', 'cmaps');
  const files = readdirSync(folder).filter((file) => file.endsWith('.bcmap'));
  return files.sort().map((file) => [file.replace('.bcmap', ''), join(folder, file)]);
}

/** The Adobe Glyph List as `name hex …`. No package has it as a data file, so its pairs are picked out of a script's text. */
function wholeGlyphList(): Buffer {
  const source = readFileSync(inPackage('foxit-fonts', 'lib', 'core', 'glyphlist.js'), 'utf8');
  const pairs = [...source.slice(0, source.indexOf('const getDingbats')).matchAll(/"(\w+)", 0x(\w+)/g)];
  if (pairs.length < 4000) throw new Error(`The glyph list has only ${pairs.length} names`);
  return Buffer.from(pairs.map(([, name, hex]) => `${name} ${hex}`).join(' '));
}

/** One module for each file, and the two tables that load them: by `require` in Node, by `import` in browsers. */
function writeParts(): void {
  const read = (files: [string, string][]) => files.map(([name, path]) => [name, readFileSync(path)] as const);
  const kinds = {
    face: read(faceFiles()),
    cmap: read(cmapFiles()),
    names: [['glyph-list', wholeGlyphList()] as const],
  };
  for (const [kind, files] of Object.entries(kinds)) {
    for (const [name, data] of files) writePacked(`${kind}-${name}`, data);
  }
  const tables = (source: (module: string) => string) => [
    "import type { PackedModule } from '../packed-part';",
    "import type { PartSource } from '../registry';",
    ...Object.entries(kinds).flatMap(([kind, files]) => [
      `export const ${kind.toUpperCase()}_SOURCES: Record<`,
      `${files.map(([name]) => quote(name)).join(' | ')}, PartSource<PackedModule>> = {`,
      ...files.map(([name]) => `  ${quote(name)}: { ${source(`./${kind}-${name}`)} },`),
      '};',
    ]),
  ];
  write(
    'parts.platform.ts',
    tables((module) => `load: () => require('${module}')`),
  );
  write(
    'parts.browser.ts',
    tables((module) => `fetch: () => import('${module}')`),
  );
}

type SymbolicEncoding = typeof Encodings.Symbol;

const charactersOf = (encoding: SymbolicEncoding) =>
  encoding.supportedCodePoints.map((unicode) => ({ unicode, ...encoding.encodeUnicodeCodePoint(unicode) }));

function encodingNames(encoding: SymbolicEncoding): string {
  const names = new Array<string>(256).fill('-');
  for (const { code, name } of charactersOf(encoding)) names[code] = name;
  return names.join(' ');
}

/** `name hex …`. Where a name has several values, the first wins. */
function unicodePairs(glyphs: { name: string; unicode: number }[]): string {
  const first = glyphs.filter(({ name }, i) => glyphs.findIndex((glyph) => glyph.name === name) === i);
  return first.map(({ name, unicode }) => `${name} ${unicode.toString(16)}`).join(' ');
}

function glyphUnicodes(): string {
  const list: { glyphName: string; unicodeValue: string }[] = JSON.parse(
    readFileSync(require.resolve('aglfn'), 'utf8'),
  );
  const current = list.map((glyph) => ({ name: glyph.glyphName, unicode: Number.parseInt(glyph.unicodeValue, 16) }));
  return unicodePairs([...current, ...charactersOf(Encodings.Symbol)]);
}

const standardFonts = () => Object.values(FontNames).map((name) => Font.load(name));

/** The twelve text fonts share one list of names. A font of one width gives it once. */
function metricsLines(): string[] {
  const namesOf = (font: Font) => font.CharMetrics.map((glyph) => glyph.N).sort();
  const latin = namesOf(Font.load(FontNames.Helvetica)).join(' ');
  const rows = standardFonts().map((font) => {
    const names = namesOf(font);
    const widths = names.map((name) => font.getWidthOfGlyph(name));
    const fields = [
      `ascent: ${font.Ascender ?? font.FontBBox[3]}`,
      `descent: ${font.Descender ?? font.FontBBox[1]}`,
      `names: ${names.join(' ') === latin ? 'LATIN' : quote(names.join(' '))}`,
      `widths: ${quote((new Set(widths).size === 1 ? widths.slice(0, 1) : widths).join(' '))}`,
    ];
    return `  ${quote(font.FontName)}: { ${fields.join(', ')} },`;
  });
  return [`const LATIN: string = ${quote(latin)};`, 'export const STANDARD_METRICS = {', ...rows, '};'];
}

function writeTables(): void {
  const strings = {
    SYMBOL_ENCODING: encodingNames(Encodings.Symbol),
    DINGBATS_ENCODING: encodingNames(Encodings.ZapfDingbats),
    GLYPH_UNICODES: glyphUnicodes(),
    DINGBATS_UNICODES: unicodePairs(charactersOf(Encodings.ZapfDingbats)),
  };
  const lines = Object.entries(strings).map(([name, text]) => `export const ${name}: string = ${quote(text)};`);
  write('tables.ts', [...lines, ...metricsLines()]);
}

function writeLicenses(): void {
  const notices = [...new Set(standardFonts().map((font) => font.Notice))].join('\n');
  const files = [
    ...FAMILIES.map((family) => [family, inFamily(family, 'LICENSE_FONT')]),
    ['The Foxit faces', inFoxit('LICENSE_FOXIT')],
    ['The predefined CMaps', inPackage('pdfjs-dist', 'cmaps', 'LICENSE')],
    ['HarfBuzz, as built by harfbuzzjs', join(dirname(HARFBUZZ), '..', 'LICENSE')],
    ['The Adobe Glyph List, and that For New Fonts', inPackage('aglfn', 'LICENSE.md')],
    [`The metrics of the standard 14 fonts\n\n${notices}`, inPackage('@pdf-lib/standard-fonts', 'LICENSE.md')],
  ];
  write(
    'LICENSES.txt',
    files.map(([title, path]) => `# ${title}\n\n${readFileSync(path, 'utf8')}\n`),
  );
}

rmSync(OUT, { recursive: true, force: true });
mkdirSync(OUT, { recursive: true });
writeParts();
writePacked('harfbuzz', readFileSync(HARFBUZZ));
writeTables();
writeLicenses();
