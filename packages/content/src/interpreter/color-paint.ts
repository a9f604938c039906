import type { Dict, PdfValue } from '@platen/pdf-parser';
import type { ColorSpace } from '../color/color-space';
import { ColorSpaceStore } from '../color/color-space-store';
import { DeviceCMYK, DeviceGray, DeviceRGB, deviceSpaceOf } from '../color/device-spaces';
import type { ContentContext } from '../context';
import type { ColorPaint, NoPaint } from '../device';

/** A colour space that may not have been read yet. Extracting text never needs to. */
export interface SpaceSource {
  /** Undefined for a space that cannot be used. */
  readonly space: ColorSpace | undefined;
  readonly definition?: PdfValue;
}

/** A colour space by its name or its definition, read when first needed. */
export class LazySpace implements SpaceSource {
  private read: ColorSpace | undefined | null = null;

  constructor(
    private readonly context: ContentContext,
    readonly definition: PdfValue,
    private readonly resources: Dict,
  ) {}

  get space(): ColorSpace | undefined {
    if (this.read === null) this.read = this.context.service(ColorSpaceStore).get(this.definition, this.resources);
    return this.read;
  }
}

export class Color implements ColorPaint {
  readonly kind = 'color';
  private converted = -1;

  /** Without `given` it is the space's initial colour. */
  constructor(
    private readonly source: SpaceSource,
    private readonly given?: readonly number[],
  ) {}

  /** Where the space is unusable, the number of components is the best guide to what was meant. */
  get space(): ColorSpace {
    return this.source.space ?? deviceSpaceOf(this.given?.length ?? 1) ?? DeviceGray;
  }

  get definition(): PdfValue {
    return (this.source.space && this.source.definition) ?? this.space.family;
  }

  get components(): readonly number[] {
    return this.given ?? this.space.initialColor;
  }

  get rgb(): number {
    if (this.converted < 0) this.converted = this.space.toRgb(this.components);
    return this.converted;
  }
}

export const GRAY: SpaceSource = { space: DeviceGray };
export const RGB: SpaceSource = { space: DeviceRGB };
export const CMYK: SpaceSource = { space: DeviceCMYK };
export const BLACK = new Color(GRAY, [0]);
export const NO_PAINT: NoPaint = { kind: 'none' };
