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

/** The bits of /Ff that change how a field looks (ISO 32000 12.7.5). */
export const FieldFlag = {
  Multiline: 1 << 12,
  Password: 1 << 13,
  Radio: 1 << 15,
  Pushbutton: 1 << 16,
  Combo: 1 << 17,
  Comb: 1 << 24,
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

  get(key: string): DirectValue {
    let node: Dict | undefined = this.widget;
    for (let depth = 0; node && depth < MAX_ANCESTORS; depth++, node = node.dict('Parent')) {
      if (node.has(key)) return node.get(key);
    }
    return this.acroForm.get(key);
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
