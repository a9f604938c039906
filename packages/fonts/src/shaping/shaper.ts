import { FontError } from '../font-error';
import type { Sfnt } from '../sfnt/sfnt';
import { harfbuzz } from './parts';

/** A glyph and its place. Lengths are in ems, with y upwards. */
export interface ShapedGlyph {
  readonly glyph: number;
  /** Where in the text its cluster starts: the characters that it and its fellows stand for together. */
  readonly cluster: number;
  readonly advance: number;
  readonly x: number;
  readonly y: number;
}

/** The part of HarfBuzz's C interface that is used. */
interface HarfBuzz {
  memory: WebAssembly.Memory;
  __wasm_call_ctors(): void;
  malloc(size: number): number;
  free(address: number): void;
  hb_blob_create(data: number, length: number, mode: number, userData: number, destroy: number): number;
  hb_face_create(blob: number, index: number): number;
  hb_font_create(face: number): number;
  hb_buffer_create(): number;
  hb_buffer_reset(buffer: number): void;
  hb_buffer_set_flags(buffer: number, flags: number): void;
  hb_buffer_set_direction(buffer: number, direction: number): void;
  hb_buffer_add_utf16(buffer: number, text: number, length: number, start: number, count: number): void;
  hb_buffer_guess_segment_properties(buffer: number): void;
  hb_buffer_get_length(buffer: number): number;
  hb_buffer_get_glyph_infos(buffer: number, length: number): number;
  hb_buffer_get_glyph_positions(buffer: number, length: number): number;
  hb_shape(font: number, buffer: number, features: number, count: number): void;
}

const WRITABLE = 2;
const REMOVE_IGNORABLES = 8;
const LEFT_TO_RIGHT = 4;
const RIGHT_TO_LEFT = 5;
/** The 32-bit fields in a glyph's record, of either kind. */
const FIELDS = 5;
/** How many UTF-16 units on each side of a run can change its shape. */
const CONTEXT = 10;
const PAGE_SIZE = 0x10000;
const MAX_MEMORY = 2 ** 30;

/** The package's own loader awaits at the top level, so its module is instantiated here. */
function instantiate(module: WebAssembly.Module): HarfBuzz {
  const abort = () => {
    throw new FontError('Shaping failed');
  };
  const grow = (size: number) => {
    if (size >>> 0 > MAX_MEMORY) return 0;
    hb.memory.grow(Math.ceil((size - hb.memory.buffer.byteLength) / PAGE_SIZE));
    return 1;
  };
  const env = {
    emscripten_resize_heap: grow,
    _abort_js: abort,
    _setitimer_js: abort,
    _emscripten_runtime_keepalive_clear: abort,
  };
  const instance = new WebAssembly.Instance(module, { env, wasi_snapshot_preview1: { proc_exit: abort } });
  const hb = instance.exports as unknown as HarfBuzz;
  hb.__wasm_call_ctors();
  return hb;
}

/** Shapes text with HarfBuzz. It holds a copy of each font that it has used, so keep one for each document. */
export class Shaper {
  private readonly fonts = new Map<Sfnt, number>();
  private readonly buffer: number;

  private constructor(private readonly hb: HarfBuzz) {
    this.buffer = hb.hb_buffer_create();
  }

  /** Undefined in a browser until `shaping/harfbuzz` has been preloaded. */
  static create(): Shaper | undefined {
    const module = harfbuzz.get();
    return module && new Shaper(instantiate(module));
  }

  /**
   * The glyphs, from left to right, of the text from `start` to `end`, which has one script and one direction.
   * The text around it decides how its ends join.
   */
  shape(font: Sfnt, text: string, start: number, end: number, isRightToLeft: boolean): ShapedGlyph[] {
    const { hb, buffer } = this;
    const from = Math.max(0, start - CONTEXT);
    const length = Math.min(text.length, end + CONTEXT) - from;
    const address = this.allocate(2 * length);
    const units = new Uint16Array(hb.memory.buffer, address, length);
    for (let i = 0; i < length; i++) units[i] = text.charCodeAt(from + i);
    hb.hb_buffer_reset(buffer);
    hb.hb_buffer_set_flags(buffer, REMOVE_IGNORABLES);
    hb.hb_buffer_add_utf16(buffer, address, length, start - from, end - start);
    hb.free(address);
    hb.hb_buffer_set_direction(buffer, isRightToLeft ? RIGHT_TO_LEFT : LEFT_TO_RIGHT);
    hb.hb_buffer_guess_segment_properties(buffer);
    hb.hb_shape(this.handleOf(font), buffer, 0, 0);
    return this.readGlyphs(from, font.unitsPerEm);
  }

  private readGlyphs(from: number, unitsPerEm: number): ShapedGlyph[] {
    const { hb, buffer } = this;
    const length = hb.hb_buffer_get_length(buffer);
    const addresses = [hb.hb_buffer_get_glyph_infos(buffer, 0), hb.hb_buffer_get_glyph_positions(buffer, 0)];
    const [infos, places] = addresses.map((address) => new Int32Array(hb.memory.buffer, address, FIELDS * length));
    return Array.from({ length }, (_, index) => {
      const at = FIELDS * index;
      return {
        glyph: infos[at],
        cluster: from + infos[at + 2],
        advance: places[at] / unitsPerEm,
        x: places[at + 2] / unitsPerEm,
        y: places[at + 3] / unitsPerEm,
      };
    });
  }

  private handleOf(font: Sfnt): number {
    const { hb } = this;
    let handle = this.fonts.get(font);
    if (handle === undefined) {
      const address = this.allocate(font.bytes.length);
      new Uint8Array(hb.memory.buffer).set(font.bytes, address);
      const blob = hb.hb_blob_create(address, font.bytes.length, WRITABLE, 0, 0);
      handle = hb.hb_font_create(hb.hb_face_create(blob, font.face));
      this.fonts.set(font, handle);
    }
    return handle;
  }

  private allocate(size: number): number {
    const address = this.hb.malloc(size);
    if (address === 0) throw new FontError('There is not enough memory to shape the text');
    return address;
  }
}
