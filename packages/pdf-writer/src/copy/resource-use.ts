// Which entries of a resource dictionary (ISO 32000-2, 7.8.3) some content needs.
//
// Every name that the content has as an operand counts as used, whatever the operator: that errs on the side of
// keeping. A form, pattern or Type 3 font may rely on the resources of what paints it, so the names that it uses and
// does not define are added to its painter's.
import {
  asList,
  asName,
  asStream,
  ContentLexer,
  type Diagnostics,
  Dict,
  type DirectValue,
  OPERATORS,
  type Page,
  type PdfValue,
  resolve,
  Stream,
} from '@platen/pdf-parser';
import { readWithinLimits } from '../pages/page-content';

const CATEGORIES = ['XObject', 'Font', 'ExtGState', 'ColorSpace', 'Pattern', 'Shading', 'Properties'];
/** Used without being named (8.6.5.6). */
const DEFAULT_SPACES = ['DefaultGray', 'DefaultRGB', 'DefaultCMYK'];
const INLINE_IMAGE = OPERATORS.indexOf('BI');
/** A name is kept, and looked for in each category. */
const WORK_PER_NAME = 32;

/** Undefined stands for all: the content could not be read. */
type Names = ReadonlySet<string> | undefined;

/** The content streams of a form, a tiling pattern or a Type 3 font; none for anything else. */
function contentOf(value: DirectValue): Stream[] {
  if (value instanceof Stream) return value.dict.name('Subtype') !== 'Image' && value.dict.has('BBox') ? [value] : [];
  const glyphs = value instanceof Dict ? value.dict('CharProcs')?.entries() : undefined;
  return glyphs?.flatMap(([, glyph]) => asStream(glyph) ?? []) ?? [];
}

const dictOf = (value: DirectValue) =>
  value instanceof Stream ? value.dict : value instanceof Dict ? value : Dict.EMPTY;

function appearancesOf(annotation: Dict): DirectValue[] {
  const normal = annotation.dict('AP')?.get('N') ?? null;
  return normal instanceof Dict ? normal.entries().map(([, state]) => resolve(state)) : [normal];
}

function withOnly(resources: Dict, names: ReadonlySet<string>): Dict {
  const changes = CATEGORIES.flatMap((category) => {
    const all = resources.dict(category)?.entries() ?? [];
    const kept = all.filter(([name]) => names.has(name) || DEFAULT_SPACES.includes(name));
    return kept.length < all.length ? [[category, kept.length > 0 ? Dict.fromEntries(kept) : null]] : [];
  });
  return changes.length > 0 ? resources.with(Object.fromEntries(changes)) : resources;
}

/** Prunes the resources of one document's pages and forms. A dictionary with nothing to drop is returned as it is. */
export class ResourceUse {
  private readonly known = new Map<number | Dict, Names>();
  private lexer: ContentLexer | undefined = undefined;

  constructor(private readonly diagnostics: Diagnostics) {}

  ofPage(page: Page): Dict {
    const { resources } = page;
    if (!CATEGORIES.some((category) => resources.has(category))) return resources;
    const bare = page
      .annotations()
      .flatMap(appearancesOf)
      .filter((appearance) => !dictOf(appearance).has('Resources'));
    const streams = [...page.contents(), ...bare.flatMap(contentOf)];
    return this.restricted(resources, page.dict, () => this.namesIn(streams, resources, 0));
  }

  /** For a form, a tiling pattern or a Type 3 font; undefined for anything else, and where it has no resources. */
  of(painter: DirectValue): Dict | undefined {
    const resources = dictOf(painter).dict('Resources');
    if (!resources || contentOf(painter).length === 0) return undefined;
    return this.restricted(resources, dictOf(painter), () => this.namesOf(painter, 0));
  }

  /** Content that is past a limit keeps all its resources. */
  private restricted(resources: Dict, owner: Dict, findNames: () => Names): Dict {
    const names = readWithinLimits(this.diagnostics, owner.ref?.num, findNames);
    return names ? withOnly(resources, names) : resources;
  }

  private namesOf(painter: DirectValue, depth: number): Names {
    const dict = dictOf(painter);
    const key = dict.ref?.num ?? dict;
    if (this.known.has(key)) return this.known.get(key);
    if (depth > this.diagnostics.limits.formDepth) return undefined;
    // A form that paints itself adds nothing the second time.
    this.known.set(key, new Set());
    let names: Names;
    try {
      names = this.namesIn(contentOf(painter), dict.dict('Resources') ?? Dict.EMPTY, depth + 1);
    } finally {
      this.known.set(key, names);
    }
    return names;
  }

  private namesIn(streams: readonly Stream[], resources: Dict, depth: number): Names {
    const names = new Set<string>();
    for (const stream of streams) this.collect(stream, names);
    const categories = CATEGORIES.flatMap((category) => resources.dict(category) ?? []);
    for (const name of names) {
      for (const category of categories) if (!this.addBorrowed(category.get(name), names, depth)) return undefined;
    }
    return names;
  }

  /** Adds the names that `resource` expects its painter to define. False if they cannot be known. */
  private addBorrowed(resource: DirectValue, names: Set<string>, depth: number): boolean {
    if (resource === null) return true;
    const dict = dictOf(resource);
    this.addNamesAmong(dict === Dict.EMPTY ? resource : dict.raw('ColorSpace'), names);
    const painter = dict.dict('SMask')?.stream('G') ?? resource;
    if (contentOf(painter).length === 0) return true;
    const own = dictOf(painter).dict('Resources');
    const used = this.namesOf(painter, depth);
    if (!used) return false;
    this.diagnostics.work.spend(used.size * WORK_PER_NAME);
    for (const name of used) if (!CATEGORIES.some((category) => own?.dict(category)?.has(name))) names.add(name);
    return true;
  }

  private addNamesAmong(colorSpace: PdfValue, names: Set<string>): void {
    const items = asList(colorSpace);
    this.diagnostics.work.spend(items.length);
    for (const item of items) {
      const name = asName(item);
      if (name !== undefined) names.add(name);
    }
  }

  private collect(stream: Stream, names: Set<string>): void {
    const { work } = this.diagnostics;
    this.lexer ??= new ContentLexer(new Uint8Array(0), this.diagnostics);
    const { lexer } = this;
    lexer.reset(stream.decode());
    for (let code = 0; code >= 0; ) {
      code = lexer.next();
      const before = names.size;
      for (let slot = 0; slot < lexer.count; slot++) {
        const name = lexer.name(slot);
        if (name !== undefined) names.add(name);
      }
      work.spend(1 + (names.size - before) * WORK_PER_NAME);
      if (code === INLINE_IMAGE) this.addNamesAmong(dictOf(resolve(lexer.operands()[0])).raw('ColorSpace'), names);
    }
  }
}
