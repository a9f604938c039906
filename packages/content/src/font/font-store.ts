import { registry, SystemFonts } from '@platen/fonts';
import type { Dict } from '@platen/pdf-parser';
import type { ContentContext } from '../context';
import { CompositeFont } from './composite-font';
import { asGbkFont, isDisguisedChineseFont } from './disguised-chinese-font';
import type { PdfFont } from './pdf-font';
import { SimpleFont } from './simple-font';
import { InstalledFonts } from './substitute';
import { Type3Font } from './type3-font';

/**
 * The fonts of one document.
 *
 * @example
 * const font = context.service(FontStore).get(fontDict);
 */
export class FontStore {
  private fonts = new WeakMap<Dict, PdfFont>();
  private fallbackFont: PdfFont | undefined = undefined;
  private nextId = 0;
  private fetchCount = registry.fetchCount;

  constructor(private readonly context: ContentContext) {}

  /** The font of a font dictionary. Whatever is wrong with the dictionary, some font results. */
  get(dict: Dict): PdfFont {
    this.forgetAfterPreload();
    let font = this.fonts.get(dict);
    if (!font) {
      font = this.create(dict);
      this.fonts.set(dict, font);
    }
    return font;
  }

  /** Helvetica, for text whose font is missing. */
  fallback(): PdfFont {
    this.forgetAfterPreload();
    this.fallbackFont ??= new SimpleFont(this.context, this.nextId++, undefined, 'Type1');
    return this.fallbackFont;
  }

  /**
   * Names folders to search for fonts that are not embedded, before the built-in faces. Call it before the first `get`.
   * With `system` false, the fonts of the machine are never used, so that pages draw the same everywhere.
   */
  useFolders(folders: readonly string[], system = true): void {
    const installed = this.context.service(InstalledFonts);
    installed.all = new SystemFonts({ folders, system });
    installed.preferred = folders.length > 0 ? new SystemFonts({ folders, system: false }) : undefined;
  }

  /** In a browser, fonts that were made before their data arrived would stay blank. */
  private forgetAfterPreload(): void {
    if (this.fetchCount === registry.fetchCount) return;
    this.fetchCount = registry.fetchCount;
    this.fonts = new WeakMap();
    this.fallbackFont = undefined;
  }

  private create(dict: Dict): PdfFont {
    const { context } = this;
    const id = this.nextId++;
    const subtype = dict.name('Subtype');
    if (subtype === 'TrueType' && isDisguisedChineseFont(dict)) return new CompositeFont(context, id, asGbkFont(dict));
    if (subtype === 'Type1' || subtype === 'MMType1' || subtype === 'TrueType') {
      return new SimpleFont(context, id, dict, subtype);
    }
    if (subtype !== 'Type0' && subtype !== 'Type3') {
      context.warn('font-subtype', `A font has ${subtype ? `the unknown subtype ${subtype}` : 'no subtype'}`, dict);
    }
    if (subtype === 'Type3' || dict.has('CharProcs')) return new Type3Font(context, id, dict);
    if (subtype === 'Type0' || dict.has('DescendantFonts')) return new CompositeFont(context, id, dict);
    return new SimpleFont(context, id, dict, 'Type1');
  }
}
