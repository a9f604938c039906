import type { Bidi } from 'bidi-js';
import { type PartSource, registry } from '../registry';
import { sources } from './sources.platform';

/** The class that the package `linebreak` exports. */
export type LineBreaker = new (text: string) => { nextBreak(): { position: number } | null };

/** Where the libraries for complex text come from. */
export interface ShapingSources {
  readonly harfbuzz: PartSource<WebAssembly.Module>;
  readonly bidi: PartSource<Bidi>;
  readonly linebreak: PartSource<LineBreaker>;
}

export const harfbuzz = registry.define('shaping/harfbuzz', sources.harfbuzz);
export const bidi = registry.define('shaping/bidi', sources.bidi);
export const linebreak = registry.define('shaping/linebreak', sources.linebreak);
