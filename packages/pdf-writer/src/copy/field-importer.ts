// Copying widgets with the fields above them (ISO 32000-2, 12.7.4). Kids on other pages stay behind.
import { Dict, type DictChanges, fromLatin1, PdfString, parseValue, Ref, toLatin1 } from '@platen/pdf-parser';
import { serialize } from '../syntax/value-writer';
import type { FormAdditions } from './form-additions';
import type { ImportContext } from './import-context';

/** A field above a widget. It is written once all its kids are known. */
interface Branch {
  readonly ref: Ref;
  readonly dict: Dict;
  readonly kids: Ref[];
}

/** A longer chain of parents is cut, or each of many widgets could climb one that is as long as the file. */
const MOST_PARENTS = 64;

const keyOf = (dict: Dict) => dict.ref?.num ?? dict;

/** The fields above `widget`, the topmost first. */
export function fieldsAbove(widget: Dict): Dict[] {
  const seen = new Set([keyOf(widget)]);
  const fields: Dict[] = [];
  for (let field = widget.dict('Parent'); field && !seen.has(keyOf(field)); field = field.dict('Parent')) {
    // Some producers give the page as the parent.
    if (field.has('Contents') || field.has('Count') || field.has('Annots')) break;
    seen.add(keyOf(field));
    if (fields.push(field) === MOST_PARENTS) break;
  }
  return fields.reverse();
}

/** Imports the fields of one source. */
export class FieldImporter {
  private readonly branches = new Map<number | Dict, Branch>();
  private readonly widgets = new Set<number | Dict>();
  private fontNames: Map<string, string> | undefined = undefined;

  constructor(
    private readonly context: ImportContext,
    private readonly additions: FormAdditions,
  ) {}

  /** Call before each page. When a page comes a second time, its fields become new ones. */
  beginPage(annotations: readonly Dict[]): void {
    if (annotations.some((annotation) => this.widgets.has(keyOf(annotation)))) this.finish();
  }

  /** Puts the copy `ref` of `widget` into the form, and returns the entries that it needs there. */
  attach(widget: Dict, ref: Ref): DictChanges {
    const { context } = this;
    this.widgets.add(keyOf(widget));
    let parent: Branch | undefined;
    let isNamed = false;
    for (const field of fieldsAbove(widget)) {
      let branch = this.branches.get(keyOf(field));
      if (!branch) {
        const own = context.counterparts.claim(field.ref);
        const dict = context.copier.copyDict(field.with({ Parent: null, Kids: null }));
        branch = { ref: own, dict: dict.with(this.place(field, own, parent, isNamed)), kids: [] };
        this.branches.set(keyOf(field), branch);
      }
      parent = branch;
      isNamed ||= field.string('T') !== undefined;
    }
    return this.place(widget, ref, parent, isNamed);
  }

  finish(): void {
    const { context, branches, widgets } = this;
    for (const { ref, dict, kids } of branches.values()) context.target.set(ref, dict.with({ Kids: kids }));
    for (const field of widgets.size > 0 ? (this.form.array('CO') ?? []) : []) {
      const isCopied = field instanceof Ref && (branches.has(field.num) || widgets.has(field.num));
      const copy = isCopied && context.counterparts.find(field);
      if (copy) this.additions.calculated.push(copy);
    }
    branches.clear();
    widgets.clear();
  }

  private get form(): Dict {
    return this.context.source.catalog.dict('AcroForm') ?? Dict.EMPTY;
  }

  /** Lists a node under its parent. The form's defaults are not the target's, so a root takes them along. */
  private place(node: Dict, ref: Ref, parent: Branch | undefined, isNamedAbove: boolean): DictChanges {
    const { additions, form } = this;
    const defaults = parent ? Dict.EMPTY : form;
    const name = node.string('T');
    (parent?.kids ?? additions.roots).push(ref);
    additions.needsAppearances ||= form.boolean('NeedAppearances') === true;
    return {
      Parent: parent?.ref,
      T: name && !isNamedAbove ? additions.claimName(name) : name,
      DA: this.withTargetFonts(node.string('DA') ?? defaults.string('DA')),
      Q: node.number('Q') ?? defaults.number('Q'),
      // A signature vouches for the bytes of the file that it was made in.
      ...(node.dict('V')?.has('ByteRange') && { V: null }),
    };
  }

  /** A default appearance string, with its font under the name that it has in the target's form. */
  private withTargetFonts(appearance: PdfString | undefined): PdfString | undefined {
    if (!appearance || this.context.isDuplicating) return appearance;
    const renamed = appearance.latin1.replace(/\/[^\s/()<>[\]]+/g, (spelled) => {
      const name = parseValue(fromLatin1(spelled)).value as string;
      const own = this.fontName(name);
      return own === name ? spelled : toLatin1(serialize(own));
    });
    return PdfString.fromLatin1(renamed);
  }

  private fontName(name: string): string {
    const { copier, target } = this.context;
    this.fontNames ??= new Map();
    const known = this.fontNames.get(name);
    if (known !== undefined) return known;
    const font = copier.copy(this.form.dict('DR')?.dict('Font')?.raw(name) ?? null);
    const own = font === null ? name : this.additions.claimFont(name, font instanceof Ref ? font : target.share(font));
    this.fontNames.set(name, own);
    return own;
  }
}
