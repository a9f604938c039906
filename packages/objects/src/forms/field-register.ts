import { asDict, type DictChanges, type Ref } from '@platen/pdf-parser';
import { updateCatalogEntry } from '@platen/pdf-writer';
import type { FontSpec } from '../attributes/font-spec';
import type { Output } from '../compose/output';
import { OFF } from './button-state';
import { FieldTree } from './field-tree';
import { acroFormOf, defaultAppearance, offerFonts, resourceName, standardLike } from './form-fonts';
import { dropXfa, settleAppearances } from './form-upkeep';

/** What the pages in hand add to the form. */
class Additions {
  readonly fields: [name: string, widget: Ref][] = [];
  readonly groups = new Map<string, { entries: DictChanges; widgets: Ref[] }>();
  readonly fonts = new Set(['Helvetica']);
}

/** Enters the widgets that design objects make in an output's interactive form (ISO 32000-2, 12.7.3). */
export class FieldRegister {
  private pending: Additions | undefined = undefined;

  constructor(private readonly output: Output) {}

  /** The name for a /DA string of a standard font, or of the one most like `font`. */
  fontName(font: FontSpec | string): string {
    const baseFont = typeof font === 'string' ? font : standardLike(font);
    this.additions.fonts.add(baseFont);
    return resourceName(baseFont);
  }

  /** Enters a widget that is a field by itself. */
  add(name: string, widget: Ref): void {
    this.additions.fields.push([name, widget]);
  }

  /** Enters one of the buttons of a field that has `entries`. */
  addToGroup(name: string, entries: DictChanges, widget: Ref): void {
    const { groups } = this.additions;
    const group = groups.get(name) ?? { entries, widgets: [] };
    groups.set(name, group);
    group.widgets.push(widget);
  }

  private get additions(): Additions {
    if (this.pending) return this.pending;
    const additions = new Additions();
    this.output.afterPages(() => this.commit(additions));
    this.pending = additions;
    return additions;
  }

  private commit({ fields, groups, fonts }: Additions): void {
    const { changes, document } = this.output;
    this.pending = undefined;
    if (fields.length + groups.size === 0) return;
    settleAppearances(document, changes);
    const tree = new FieldTree(changes);
    for (const [name, widget] of fields) tree.add(name, widget);
    for (const [name, { entries, widgets }] of groups) this.join(tree.group(name, entries), widgets);
    tree.commit();
    offerFonts(changes, fonts);
    dropXfa(changes);
    if (acroFormOf(changes).has('DA')) return;
    updateCatalogEntry(changes, 'AcroForm', { DA: defaultAppearance(resourceName('Helvetica'), 0, [0]) });
  }

  /** Of several buttons that are on, as formulas may leave them, the last one wins. */
  private join(Parent: Ref, widgets: readonly Ref[]): void {
    const { changes } = this.output;
    for (const widget of widgets) changes.update(widget, { Parent });
    const Kids = [...(asDict(Parent)?.array('Kids') ?? []), ...widgets];
    const on = Kids.flatMap((kid) => asDict(kid) ?? []).filter((kid) => kid.name('AS') !== OFF);
    changes.update(Parent, { Kids, V: on.pop()?.name('AS') ?? OFF });
    for (const { ref } of on) if (ref) changes.update(ref, { AS: OFF });
  }
}
