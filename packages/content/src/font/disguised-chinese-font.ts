// Some Chinese producers declare a font of Windows as a simple TrueType font, and then show two-byte GBK text in it.
import { Dict } from '@platen/pdf-parser';
import { FontDescriptor } from './font-descriptor';

/** In GBK, how the names of SimSun, NSimSun, SimHei, KaiTi, FangSong and LiSu begin. */
const GBK_NAMES =
  /^(\xcb\xce\xcc\xe5|\xd0\xc2\xcb\xce|\xba\xda\xcc\xe5|\xbf\xac\xcc\xe5|\xb7\xc2\xcb\xce|\xc1\xa5\xca\xe9)/;
/** The CIDs of Adobe-GB1 that GBK gives the one-byte characters, which are half an em wide. */
const HALF_WIDTHS = [814, 907, 500, 7716, 7716, 500];

/** Whether a TrueType font dictionary is one of these. */
export function isDisguisedChineseFont(font: Dict): boolean {
  return GBK_NAMES.test(font.name('BaseFont') ?? '') && !font.has('ToUnicode') && !new FontDescriptor(font).hasFile;
}

/** The Type 0 font that was meant. */
export function asGbkFont(font: Dict): Dict {
  const descendant = font.with({ Subtype: 'CIDFontType2', W: HALF_WIDTHS });
  return Dict.of({ Subtype: 'Type0', Encoding: 'GBK-EUC-H', DescendantFonts: [descendant] }).at(font.ref);
}
