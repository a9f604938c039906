import {
  type CMap,
  FontError,
  type FontProgram,
  isPredefinedCMap,
  parseCMap,
  predefinedCMap,
  readFont,
} from '@platen/fonts';
import { type DirectValue, Stream } from '@platen/pdf-parser';
import type { ContentContext } from '../context';

const MAX_CMAP_CHAIN = 8;
/** A range takes many times more memory than its source does. */
const WORK_PER_CMAP_BYTE = 1;

/** The streams that fonts refer to, each read once however many fonts share it. */
export class FontFiles {
  private readonly programs = new WeakMap<Stream, FontProgram | undefined>();
  private readonly cmaps = new WeakMap<Stream, CMap>();

  constructor(private readonly context: ContentContext) {}

  /** The stream's data; empty, with a warning, if it cannot be had. */
  data(stream: Stream): Uint8Array {
    try {
      return stream.decodeWithin('resourceBytes');
    } catch (error) {
      this.context.diagnostics.recover(error, 'font-unreadable', stream.ref?.num);
      return new Uint8Array(0);
    }
  }

  /** An embedded font program; undefined, with a warning, if it cannot be read. */
  program(stream: Stream): FontProgram | undefined {
    if (!this.programs.has(stream)) this.programs.set(stream, this.readProgram(stream));
    return this.programs.get(stream);
  }

  /** The CMap that a name or a stream gives. */
  cmap(source: DirectValue, depth = 0): CMap | undefined {
    if (typeof source === 'string') return this.namedCMap(source);
    if (!(source instanceof Stream) || depth > MAX_CMAP_CHAIN) return undefined;
    const known = this.cmaps.get(source);
    if (known) return known;
    const data = this.data(source);
    this.context.diagnostics.work.spend(data.length * WORK_PER_CMAP_BYTE);
    const cmap = parseCMap(data);
    cmap.name ||= source.dict.name('CMapName') ?? '';
    cmap.vertical ||= source.dict.number('WMode') === 1;
    cmap.parent ??= this.cmap(source.dict.get('UseCMap') ?? cmap.parentName ?? null, depth + 1);
    if (cmap.parent || !cmap.parentName) this.cmaps.set(source, cmap);
    return cmap;
  }

  private namedCMap(name: string): CMap | undefined {
    const cmap = predefinedCMap(name);
    if (cmap) return cmap;
    if (isPredefinedCMap(name)) warnNotLoaded(this.context, `cmap/${name}`);
    else this.context.warn('font-cmap-unknown', `There is no predefined CMap ${name}`);
    return undefined;
  }

  private readProgram(stream: Stream): FontProgram | undefined {
    try {
      const program = readFont(this.data(stream));
      program.stepLimit = this.context.limits.fontSteps;
      return program;
    } catch (error) {
      if (!(error instanceof FontError)) throw error;
      this.context.warn('font-unreadable', error.message, stream);
      return undefined;
    }
  }
}

/** Reports a registry part that a browser program has not preloaded. */
export function warnNotLoaded(context: ContentContext, part: string): void {
  context.warn('font-not-loaded', `The font data ${part} is not loaded: call Preload first`);
}
