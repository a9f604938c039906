import type { PdfFont } from '@platen/content';

/** The three families whose metrics every system has. */
export type StandIn = 'Arial' | 'Times New Roman' | 'Courier New';

/** A font as word processors and browsers ask for it. */
export interface FontFamily {
  /** Only letters and spaces, so it is safe in any format. */
  readonly name: string;
  /** What looks most like it. */
  readonly standIn: StandIn;
}

const STAND_INS: readonly (readonly [RegExp, StandIn])[] = [
  [/^(courier|cousine|nimbusmon|liberationmono|(cm|sf|ec)tt\d)/i, 'Courier New'],
  [/^(arial(mt)?$|helvetica$|arimo|nimbussan|liberationsans|(cm|sf|ec)ss)/i, 'Arial'],
  [/^(times|tinos|nimbusrom|liberationserif|(cm|sf|ec)[a-z]+\d)/i, 'Times New Roman'],
];
/** Unlike "F12" or "TT3A0", which no system has a font for. */
const PLAUSIBLE_NAME = /^(?=.*[a-z]{2})[A-Za-z]{4,40}$/;

export const DEFAULT_FAMILY: FontFamily = { name: 'Arial', standIn: 'Arial' };

/** The family that a PostScript name such as "TrebuchetMS-Bold" stands for. */
export function familyOf(font: Pick<PdfFont, 'name' | 'serif' | 'mono'>): FontFamily {
  const base = font.name.replaceAll(' ', '').split(/[-,]/)[0];
  const known = STAND_INS.find(([pattern]) => pattern.test(base))?.[1];
  const standIn = known ?? (font.mono ? 'Courier New' : font.serif ? 'Times New Roman' : 'Arial');
  if (known || !PLAUSIBLE_NAME.test(base)) return { name: standIn, standIn };
  const words = base.replace(/(Bold|Italic|Regular|PS|MT)+$/, '').replace(/(?<=[a-z])(?<!Deja|Sim)(?=[A-Z])/g, ' ');
  return { name: words || standIn, standIn };
}
