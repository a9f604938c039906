import { latin1, u16, u32 } from '../bytes';
import { macGlyphOrder } from '../encoding/glyph-names';

/** The glyph names of a `post` table, by glyph. Empty for the versions that have none. */
export function readPostNames(post: Uint8Array): readonly (string | undefined)[] {
  const version = u32(post, 0);
  const standard = macGlyphOrder();
  if (version === 0x10000) return standard;
  if (version !== 0x20000) return [];
  const count = u16(post, 32);
  const names = [...standard];
  for (let at = 34 + 2 * count; at < post.length; at += post[at] + 1) {
    names.push(latin1(post, at + 1, at + 1 + post[at]));
  }
  return Array.from({ length: count }, (_, glyph) => names[u16(post, 34 + 2 * glyph)]);
}
