import { registry } from '@platen/fonts';
import { cmykProfileSource } from './cmyk-profile.platform';
import { type ColorSpace, clampUnit, packRgb } from './color-space';
import { ProfileData } from './icc/profile-data';
import { tableConversion } from './icc/table-conversion';

const profile = registry.define('profile/cmyk', cmykProfileSource);
let throughProfile: ColorSpace['toRgb'] | undefined;

function loadProfile(): ColorSpace['toRgb'] | undefined {
  const part = profile.get();
  if (!part) return undefined;
  const text = atob(part.base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return tableConversion(new ProfileData(bytes), 4);
}

/** The colour that inks give on coated paper. Until a browser has loaded the profile, they count as ideal filters. */
export function cmykToRgb(color: ArrayLike<number>, at = 0): number {
  throughProfile ??= loadProfile();
  if (throughProfile) return throughProfile(color, at);
  const light = 1 - clampUnit(color[at + 3]);
  return packRgb((1 - color[at]) * light, (1 - color[at + 1]) * light, (1 - color[at + 2]) * light);
}
