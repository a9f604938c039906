import { ModelError } from '../model-error';

/** A font as an attribute names it. */
export interface FontSpec {
  readonly name: string;
  /** In points. */
  readonly size: number;
  /** 400 is regular and 700 bold. */
  readonly weight: number;
  readonly italic: boolean;
  readonly underline: boolean;
}

const PLAIN: FontSpec = { name: 'Times New Roman', size: 12, weight: 400, italic: false, underline: false };
const LARGEST_SIZE = 14400;
const HEAVIEST_WEIGHT = 1000;

/**
 * Reads "Name,Size,Weight,Italic,Underline". A part that is missing, or a size or weight of 0, is taken from `base`.
 * @throws ModelError `argument`
 */
export function parseFont(text: string, base: FontSpec = PLAIN): FontSpec {
  if (text === '') return base;
  const [name, ...parts] = text.split(',').map((part) => part.trim());
  const number = (index: number, what: string, most: number): number | undefined => {
    if (!parts[index]) return undefined;
    const value = Number(parts[index]);
    if (value >= 0 && value <= most) return value;
    throw new ModelError('argument', `The ${what} in the font "${text}" must be a number from 0 to ${most}`);
  };
  const flag = (index: number, inherited: boolean) => (parts[index] ? !/^(0|false)$/i.test(parts[index]) : inherited);
  return {
    name: name || base.name,
    size: number(0, 'size', LARGEST_SIZE) || base.size,
    weight: number(1, 'weight', HEAVIEST_WEIGHT) || base.weight,
    italic: flag(2, base.italic),
    underline: flag(3, base.underline),
  };
}

/** The inverse of `parseFont`. */
export function formatFont({ name, size, weight, italic, underline }: FontSpec): string {
  return `${name},${size},${weight},${Number(italic)},${Number(underline)}`;
}
