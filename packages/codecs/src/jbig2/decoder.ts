import { sameBytes } from '../bytes';
import { DEFAULT_MAX_PIXELS, type DecodedBilevelImage, MAX_INPUT_SIZE } from '../ccitt/bilevel-image';
import { CodecError } from '../codec-error';
import { damaged } from './reader';
import { type Product, StreamDecoder } from './stream-decoder';
import { Workspace } from './workspace';

export interface Jbig2Options {
  /** The decoded bytes of the JBIG2Globals stream. */
  globals?: Uint8Array;
  /** A larger page is refused. It also bounds the decoder's memory. 2^28 unless given. */
  maxPixels?: number;
}

/** Decoded globals. Their bitmaps lie at the bottom of the workspace, up to `top`. */
interface Globals {
  bytes: Uint8Array;
  products: ReadonlyMap<number, Product>;
  problem: CodecError | undefined;
  top: number;
}

const NO_GLOBALS = new Uint8Array(0);

/**
 * Decodes JBIG2 as PDF embeds it (ISO 32000 7.4.7). It holds a wasm instance and the last globals, which a
 * document's pages usually share, so keep one for all of a document's images.
 */
export class Jbig2Decoder {
  private readonly space = new Workspace();
  private globals: Globals | undefined;

  /**
   * As in PDF, 0 is black in the result.
   * @throws CodecError if there is no page, or it is over the limit.
   */
  decode(data: Uint8Array, options: Jbig2Options = {}): DecodedBilevelImage {
    const { globals: globalData = NO_GLOBALS, maxPixels = DEFAULT_MAX_PIXELS } = options;
    if (data.length + globalData.length > MAX_INPUT_SIZE) throw new CodecError('limit', 'JBIG2: the data is too long');
    const { space } = this;
    const globals = this.decodeGlobals(globalData, maxPixels);
    space.memory.top = globals.top;
    space.beginStream(data.length, maxPixels);
    const stream = new StreamDecoder(space, globals.products);
    stream.decode(data);

    const { page, problems } = stream;
    if (!page || page.width * page.height === 0) throw problems[0] ?? damaged('the data has no page');
    const { address, width, height } = page;
    const stride = (width + 7) >> 3;
    space.kernel.exportBitmap(address);
    const image: DecodedBilevelImage = { width, height, stride, data: space.load(address, stride * height) };
    const problem = globals.problem ?? problems[0];
    if (problem) image.damage = problem.message;
    return image;
  }

  private decodeGlobals(bytes: Uint8Array, maxPixels: number): Globals {
    // Globals that failed may have met a limit that is different now.
    if (this.globals && !this.globals.problem && sameBytes(this.globals.bytes, bytes)) return this.globals;
    const { space } = this;
    space.memory.reset();
    space.beginStream(bytes.length, maxPixels);
    const stream = new StreamDecoder(space);
    stream.decode(bytes);
    const { products, problems } = stream;
    this.globals = { bytes: new Uint8Array(bytes), products, problem: problems[0], top: space.memory.top };
    return this.globals;
  }
}
