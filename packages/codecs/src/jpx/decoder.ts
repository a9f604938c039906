import { checkPixelCount } from '../pixel-limit';
import { type Area, cellsOver, heightOf, intersect, isEmpty, subsample, widthOf } from './area';
import { readContainer } from './boxes';
import { Canvas } from './canvas';
import { planChannels } from './channels';
import { Codestream } from './codestream';
import { Budget, DamageLog } from './faults';
import type { JpxHeader, JpxImage, JpxOptions, JpxRegion } from './image';
import { readPackets } from './packets';
import { Reconstruction } from './reconstruction';
import { layOutTile } from './tile-layout';
import { Workspace } from './workspace';

function open(bytes: Uint8Array, keepIndices: boolean, log: DamageLog) {
  const container = readContainer(bytes, log);
  const codestream = new Codestream(container.codestream);
  const channels = planChannels(container, codestream.components, keepIndices, log);
  const { colorSpace = 'unknown', iccProfile } = container;
  const header: JpxHeader = {
    width: widthOf(codestream.area),
    height: heightOf(codestream.area),
    channels: channels.map(({ meaning, depth }) => ({ meaning, depth })),
    colorSpace: colorSpace === 'sycc' ? 'rgb' : colorSpace,
    iccProfile,
    maxReduction: codestream.fewestLevels(),
  };
  return { codestream, channels, header, isSycc: colorSpace === 'sycc' && channels.length >= 3 && !keepIndices };
}

/** The size, channels and colour space of a JP2 file or raw codestream. It needs no kernel. Throws `CodecError`. */
export function readJpxHeader(bytes: Uint8Array, options: Pick<JpxOptions, 'keepIndices'> = {}): JpxHeader {
  return open(bytes, options.keepIndices ?? false, new DamageLog()).header;
}

/** The pixels of the reduced image `whole` that cover a region. */
function covering(whole: Area, region: JpxRegion | undefined, scale: number): Area {
  if (!region) return whole;
  const { x, y, width, height } = region;
  if (Number.isNaN(x + y + width + height)) throw new RangeError('region must hold numbers');
  const { x0, y0, x1, y1 } = cellsOver({ x0: x, y0: y, x1: x + width, y1: y + height }, scale, scale);
  return intersect(whole, { x0: whole.x0 + x0, y0: whole.y0 + y0, x1: whole.x0 + x1, y1: whole.y0 + y1 });
}

/** Decodes JPEG 2000 Part 1 (ITU-T T.800). Keep one for a document's images: it reuses its kernel and its memory. */
export class JpxDecoder {
  private space?: Workspace;

  /** The size that its wasm memory has grown to. */
  get memoryBytes(): number {
    return this.space?.bytes.length ?? 0;
  }

  /** Decodes a JP2 file or a raw codestream. Throws `CodecError` if the main header is unusable or a limit is exceeded. */
  decode(bytes: Uint8Array, options: JpxOptions = {}): JpxImage {
    const { keepIndices = false } = options;
    const log = new DamageLog();
    const { codestream, channels, header, isSycc } = open(bytes, keepIndices, log);
    const tiles = codestream.readTiles(log);
    // The wavelet would average indices, which gives colours that the picture does not have.
    const hasIndices = keepIndices || channels.some(({ palette }) => palette);
    const asked = hasIndices ? 0 : Math.min(Math.max(0, Math.floor(options.reduction || 0)), header.maxReduction);
    const reduction = tiles.reduce((least, tile) => Math.min(least, codestream.fewestLevels(tile.parameters)), asked);
    const whole = subsample(codestream.area, 2 ** reduction);
    const area = covering(whole, options.region, 2 ** reduction);
    const [width, height] = [widthOf(area), heightOf(area)];
    checkPixelCount(width, height, options);

    this.space ??= new Workspace();
    const { space } = this;
    space.reset();
    const canvas = new Canvas(space, area, channels, isSycc);
    const reconstruction = new Reconstruction(space, codestream.bytes, log);
    const budget = new Budget(bytes.length);
    const mark = space.top;
    for (const tile of tiles) {
      const part = intersect(subsample(tile.area, 2 ** reduction), area);
      if (isEmpty(part)) continue;
      log.attempt(() => {
        const components = layOutTile(tile, codestream.components, part, reduction, budget);
        log.attempt(() => readPackets(codestream.bytes, tile, components, budget));
        canvas.paint(
          part,
          components,
          reconstruction.tile(components, reduction, tile.parameters.tileStyle.componentTransform),
        );
      });
      space.top = mark;
    }
    const [x, y] = [area.x0 - whole.x0, area.y0 - whole.y0];
    return { ...header, width, height, x, y, reduction, data: canvas.data, damage: log.first };
  }
}
