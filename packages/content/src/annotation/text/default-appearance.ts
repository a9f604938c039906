import { BLACK, type DeviceColor } from '../style';

/** What a /DA string sets (ISO 32000 12.7.4.3). */
export interface DefaultAppearance {
  /** The font's name in the form's default resources. */
  readonly fontName: string | undefined;
  /** 0 asks for a size that fits. */
  readonly size: number;
  readonly color: DeviceColor;
  readonly strokeColor: DeviceColor | undefined;
}

const COLOR_OPERANDS = new Map([
  ['g', 1],
  ['rg', 3],
  ['k', 4],
]);

const unescapeName = (token: string) =>
  token.slice(1).replace(/#([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));

/** Reads the font, size and colours from a /DA string, given with one character for each byte. */
export function parseDefaultAppearance(source = ''): DefaultAppearance {
  const result = {
    fontName: undefined as string | undefined,
    size: 0,
    color: BLACK,
    strokeColor: undefined as DeviceColor | undefined,
  };
  const tokens = source.match(/\/[^\s/]*|[^\s/]+/g) ?? [];
  tokens.forEach((token, at) => {
    const count = COLOR_OPERANDS.get(token.toLowerCase());
    if (count && at >= count) {
      result[token === token.toLowerCase() ? 'color' : 'strokeColor'] = tokens
        .slice(at - count, at)
        .map((operand) => Number(operand) || 0);
    } else if (token === 'Tf' && at >= 2) {
      result.fontName = unescapeName(tokens[at - 2]);
      result.size = Math.abs(Number(tokens[at - 1])) || 0;
    }
  });
  return result;
}
