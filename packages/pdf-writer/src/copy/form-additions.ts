import { Dict, fieldNodes, PdfString, type PdfValue, Ref } from '@platen/pdf-parser';
import type { ChangeSet } from '../changes/change-set';
import { updateCatalogEntry } from '../document/catalog-entries';
import { UniqueNames } from './unique-names';

/** The first parts of the fields' full names. A node without a name is not a part. */
function topNames(form: Dict): string[] {
  return fieldNodes(form, ({ dict }) => !dict.string('T')).flatMap(({ dict }) => dict.text('T') ?? []);
}

/** What imported fields add to a document's interactive form (ISO 32000-2, 12.7.3). */
export class FormAdditions {
  readonly roots: Ref[] = [];
  readonly calculated: Ref[] = [];
  needsAppearances = false;
  /** Names that count as taken. */
  reserved: readonly string[] = [];
  private names: UniqueNames | undefined = undefined;
  private fonts: Map<string, PdfValue> | undefined = undefined;

  constructor(private readonly changes: ChangeSet) {}

  /** A top-level name that no field has, so that the imported one keeps a value of its own. */
  claimName(wanted: PdfString): PdfString {
    this.names ??= new UniqueNames([...topNames(this.form), ...this.reserved]);
    const name = this.names.claim(wanted.text);
    if (name === wanted.text) return wanted;
    const message = `The field "${wanted.text}" was renamed "${name}", because the document has one of that name already`;
    this.changes.diagnostics.warn('field-renamed', message);
    return PdfString.fromText(name);
  }

  /** Makes `font` a default resource, and returns its name there. */
  claimFont(wanted: string, font: Ref): string {
    this.fonts ??= new Map(this.form.dict('DR')?.dict('Font')?.entries());
    let name = wanted;
    for (let suffix = 2; this.fonts.has(name); suffix++) {
      const present = this.fonts.get(name);
      if (present instanceof Ref && present.num === font.num) break;
      name = `${wanted}_${suffix}`;
    }
    this.fonts.set(name, font);
    return name;
  }

  commit(): void {
    const { form, roots, calculated, fonts } = this;
    if (roots.length === 0) return;
    updateCatalogEntry(this.changes, 'AcroForm', {
      Fields: [...(form.array('Fields') ?? []), ...roots],
      // A viewer that knows XFA would show that form instead, without the new fields.
      XFA: null,
      ...(calculated.length > 0 && { CO: [...(form.array('CO') ?? []), ...calculated] }),
      ...(fonts && { DR: (form.dict('DR') ?? Dict.EMPTY).with({ Font: Dict.fromEntries(fonts) }) }),
      ...(this.needsAppearances && { NeedAppearances: true }),
    });
  }

  private get form(): Dict {
    return this.changes.catalog.dict('AcroForm') ?? Dict.EMPTY;
  }
}
