import {
  asList,
  asNumber,
  asString,
  Dict,
  type DirectValue,
  nameToText,
  PdfString,
  type PdfValue,
  resolve,
  Stream,
} from '@platen/pdf-parser';
import { type DefaultAppearance, parseDefaultAppearance } from '../text/default-appearance';

/** The ancestors of a widget that are looked at. It also ends a cycle. */
const MAX_ANCESTORS = 64;

/** The bits of /Ff (ISO 32000 12.7.5). */
export const FieldFlag = {
  ReadOnly: 1,
  Multiline: 1 << 12,
  Password: 1 << 13,
  Radio: 1 << 15,
  Pushbutton: 1 << 16,
  Combo: 1 << 17,
  Edit: 1 << 18,
  MultiSelect: 1 << 21,
  Comb: 1 << 24,
  RadiosInUnison: 1 << 25,
} as const;

function textOf(value: PdfValue | undefined): string {
  const direct = resolve(value);
  if (direct instanceof PdfString) return direct.text;
  if (direct instanceof Stream) return new PdfString(direct.decode()).text;
  return typeof direct === 'string' ? nameToText(direct) : typeof direct === 'number' ? String(direct) : '';
}

/** A widget, with what it inherits from its field and from the interactive form (12.7.4.1). */
export class Field {
  constructor(
    readonly widget: Dict,
    private readonly acroForm: Dict = Dict.EMPTY,
  ) {}

  /** The widget, then its ancestors. */
  get lineage(): Dict[] {
    const nodes = new Set([this.widget]);
    for (const node of nodes) {
      const parent = node.dict('Parent');
      if (parent && nodes.size < MAX_ANCESTORS) nodes.add(parent);
    }
    return [...nodes];
  }

  /** The partial names from the root down, joined by full stops (12.7.4.2). */
  get name(): string {
    return this.lineage
      .flatMap((node) => node.text('T') || [])
      .reverse()
      .join('.');
  }

  get(key: string): DirectValue {
    return (this.lineage.find((node) => node.has(key)) ?? this.acroForm).get(key);
  }

  number(key: string): number {
    return asNumber(this.get(key)) ?? 0;
  }

  has(flag: number): boolean {
    return (this.number('Ff') & flag) !== 0;
  }

  get defaultAppearance(): DefaultAppearance {
    return parseDefaultAppearance(asString(this.get('DA'))?.latin1);
  }

  /** The value as text. A list box may have several. */
  get values(): string[] {
    return asList(this.get('V')).map(textOf);
  }

  /** What each choice exports, and what it shows. */
  get options(): { value: string; label: string }[] {
    return asList(this.get('Opt')).map((option) => {
      const [value, label = value] = asList(option);
      return { value: textOf(value), label: textOf(label) };
    });
  }
}
