import { asDict, asList, Dict, nameToText, type Page, resolve, type Stream } from '@platen/pdf-parser';
import type { ContentContext } from '../context';
import { FontDescriptor } from '../font/font-descriptor';
import { FontFiles } from '../font/font-files';
import { FontStore } from '../font/font-store';
import type { FontSubtype } from '../font/pdf-font';

export interface FontReport {
  /** Null for a font that is not an object of its own. */
  readonly object: number | null;
  /** The /BaseFont, with its subset tag. */
  readonly name: string;
  readonly type: FontSubtype;
  readonly encoding: string;
  readonly embedded: boolean;
  readonly subset: boolean;
  /** Whether it has a /ToUnicode map. */
  readonly toUnicode: boolean;
  /** The face that is drawn in its place, where it is not embedded or cannot be read. */
  readonly substitute: string | null;
  /** What resource dictionaries call it. */
  readonly resourceNames: readonly string[];
  /** The pages whose resources or annotations list it, from 1. */
  readonly pages: readonly number[];
  /** For `extractFont`. */
  readonly dict: Dict;
}

/** An embedded font program, as it is stored. */
export interface FontFile {
  /** `bin` is a program that cannot be read. */
  readonly extension: 'ttf' | 'otf' | 'cff' | 'pfa' | 'bin';
  readonly data: Uint8Array;
}

const entriesOf = (resources: Dict, category: string) => resources.dict(category)?.entries() ?? [];
const dictsOf = (resources: Dict, category: string) => entriesOf(resources, category).map(([, item]) => asDict(item));

/** The fonts that `start` lists, and those of the forms, patterns, masks and Type 3 fonts in it, with their names. */
function* fontsIn(start: readonly (Dict | undefined)[]): Generator<[name: string | undefined, font: Dict]> {
  const pending = new Set(start);
  for (const resources of pending) {
    if (!resources) continue;
    for (const [name, item] of entriesOf(resources, 'Font')) {
      const font = resolve(item);
      if (font instanceof Dict) yield [name, font];
    }
    for (const parameters of dictsOf(resources, 'ExtGState')) {
      const font = asDict(parameters?.array('Font')?.[0]);
      if (font) yield [undefined, font];
      pending.add(parameters?.dict('SMask')?.dict('G')?.dict('Resources'));
    }
    for (const category of ['Font', 'XObject', 'Pattern']) {
      for (const painter of dictsOf(resources, category)) pending.add(painter?.dict('Resources'));
    }
  }
}

function resourcesOf(page: Page): (Dict | undefined)[] {
  const appearances = page.annotations().flatMap((annotation) => {
    const normal = annotation.dict('AP')?.get('N');
    return normal instanceof Dict ? normal.entries().map(([, state]) => state) : [normal];
  });
  return [page.resources, ...appearances.map((appearance) => asDict(appearance)?.dict('Resources'))];
}

/** The stream that holds a font's program, if it has one. */
export function programOf(font: Dict): Stream | undefined {
  return new FontDescriptor(asDict(asList(font.get('DescendantFonts'))[0]) ?? font).file;
}

/**
 * The fonts of a document's pages, annotations and form, in order of first appearance.
 * @example listFonts(context).filter((font) => !font.embedded).map((font) => `${font.name}: ${font.substitute}`)
 */
export function listFonts(context: ContentContext): FontReport[] {
  const { document } = context;
  const uses = new Map<number | Dict, { dict: Dict; names: Set<string>; pages: Set<number> }>();
  const note = (resources: readonly (Dict | undefined)[], page?: number): void => {
    for (const [name, dict] of fontsIn(resources)) {
      const use = uses.get(dict.ref?.num ?? dict) ?? { dict, names: new Set(), pages: new Set() };
      uses.set(dict.ref?.num ?? dict, use);
      if (name !== undefined) use.names.add(nameToText(name));
      if (page !== undefined) use.pages.add(page);
    }
  };
  for (const [index, page] of [...document.pages].entries()) note(resourcesOf(page), index + 1);
  note([document.catalog.dict('AcroForm')?.dict('DR')]);
  return [...uses.values()].map(({ dict, names, pages }) => {
    const font = context.service(FontStore).get(dict);
    const name = nameToText(dict.name('BaseFont') ?? '') || font.name;
    return {
      object: dict.ref?.num ?? null,
      name,
      type: font.subtype,
      encoding: font.encoding,
      embedded: font.embedded,
      subset: /^[A-Z]{6}\+/.test(name),
      toUnicode: dict.has('ToUnicode'),
      substitute: font.substitute ?? null,
      resourceNames: [...names],
      pages: [...pages],
      dict,
    };
  });
}

/** The program that a font dictionary embeds; undefined if it has none. */
export function extractFont(context: ContentContext, font: Dict): FontFile | undefined {
  const stream = programOf(font);
  if (!stream) return undefined;
  const files = context.service(FontFiles);
  const program = files.program(stream);
  const extensions = { truetype: 'ttf', type1: 'pfa', cff: program?.sfnt ? 'otf' : 'cff' } as const;
  return { extension: program ? extensions[program.format] : 'bin', data: files.data(stream) };
}
