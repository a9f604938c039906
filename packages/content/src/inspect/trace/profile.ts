import { asName, asStream, type Page, type Stream } from '@platen/pdf-parser';
import type { ContentContext } from '../../context';
import type { PaintState, Site } from '../../device';
import { type RenderOptions, renderWatched } from '../../draw/render-page';
import { isStep, objectOf } from './describe';

/** The time that went to one thing. */
export interface Cost {
  readonly name: string;
  /** The font's or the image's number, or for a place the content stream's. */
  readonly object?: number;
  /** For a place: of its operator, in the decoded stream. */
  readonly offset?: number;
  /** How many operators ran. */
  readonly count: number;
  readonly milliseconds: number;
}

/** Each list has the dearest first. */
export interface Profile {
  /** All of the drawing, including what comes before the first operator, such as inflating the page's contents. */
  readonly milliseconds: number;
  readonly operators: readonly Cost[];
  readonly fonts: readonly Cost[];
  readonly images: readonly Cost[];
  /** The dearest single operators that paint, each with its place. */
  readonly places: readonly Cost[];
}

type Account = { -readonly [Key in keyof Cost]: Cost[Key] };

const TEXT_OPERATORS = new Set(['Tj', 'TJ', "'", '"']);
const PAINTING_OPERATORS = new Set([...TEXT_OPERATORS, ...'S s f F f* B B* b b* sh BI Do'.split(' ')]);
const PLACES_KEPT = 20;

class Ledger {
  private readonly accounts = new Map<unknown, Account>();

  accountFor(key: unknown, label: () => Pick<Cost, 'name' | 'object' | 'offset'>): Account {
    const account = this.accounts.get(key) ?? { ...label(), count: 0, milliseconds: 0 };
    this.accounts.set(key, account);
    account.count++;
    return account;
  }

  costs(): Cost[] {
    return [...this.accounts.values()].sort((a, b) => b.milliseconds - a.milliseconds);
  }
}

function xObjectNamed(name: string, site: Site | undefined): Stream | undefined {
  return site && (asStream(site.resources.dict('XObject')?.raw(name)) ?? xObjectNamed(name, site.parent));
}

class Profiler {
  readonly operators = new Ledger();
  readonly fonts = new Ledger();
  readonly images = new Ledger();
  readonly places = new Ledger();
  private running: Account[] = [];
  private since = 0;

  /** Charges the time since the last operator began to its accounts. */
  settle(): void {
    const elapsed = performance.now() - this.since;
    for (const account of this.running) account.milliseconds += elapsed;
  }

  begin(site: Site, { font }: PaintState): void {
    this.settle();
    const { operator: name, offset } = site;
    this.running = [this.operators.accountFor(name, () => ({ name }))];
    if (PAINTING_OPERATORS.has(name)) {
      const object = objectOf(site) ?? undefined;
      this.running.push(this.places.accountFor(`${object} ${offset}`, () => ({ name, object, offset })));
    }
    if (font && TEXT_OPERATORS.has(name)) {
      this.running.push(this.fonts.accountFor(font, () => ({ name: font.name, object: font.dict?.ref?.num })));
    }
    if (name === 'BI') this.running.push(this.images.accountFor(name, () => ({ name: 'inline images' })));
    if (name === 'Do') this.beginXObject(site);
    this.since = performance.now();
  }

  private beginXObject(site: Site): void {
    const name = asName(site.operands().at(-1)) ?? '';
    const dict = xObjectNamed(name, site)?.dict;
    if (dict?.name('Subtype') !== 'Image') return;
    const label = () => ({
      name: `${name} (${dict.number('Width')} x ${dict.number('Height')})`,
      object: dict.ref?.num,
    });
    this.running.push(this.images.accountFor(dict, label));
  }
}

/**
 * Draws a page, and says where the time went. An operator is charged for its patterns, soft masks and Type 3 glyphs,
 * but a `Do` not for the operators of its form. What `context` has cached costs nothing, so a new one shows the most.
 *
 * @example profilePage(new ContentContext(document), page, { dpi: 150 }).places[0]
 */
export function profilePage(context: ContentContext, page: Page, options: RenderOptions = {}): Profile {
  const profiler = new Profiler();
  const start = performance.now();
  renderWatched(context, page, options, (site, state) => {
    if (isStep(site)) profiler.begin(site, state);
    return true;
  });
  profiler.settle();
  return {
    milliseconds: performance.now() - start,
    operators: profiler.operators.costs(),
    fonts: profiler.fonts.costs(),
    images: profiler.images.costs(),
    places: profiler.places.costs().slice(0, PLACES_KEPT),
  };
}
