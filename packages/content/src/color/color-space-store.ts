import {
  asDict,
  asList,
  asName,
  asNumber,
  asStream,
  asString,
  Dict,
  isArray,
  type PdfArray,
  PdfError,
  type PdfValue,
  Ref,
  resolve,
  Stream,
} from '@platen/pdf-parser';
import type { ContentContext } from '../context';
import { FunctionStore } from '../function/function-store';
import { MAX_VALUES } from '../function/pdf-function';
import { calGraySpace, calRgbSpace, labSpace } from './calibrated';
import { type ColorSpace, defineSpace, unitRanges } from './color-space';
import { DeviceCMYK, DeviceGray, DeviceRGB, deviceSpaceOf } from './device-spaces';
import { readProfile } from './icc/profile';
import { colorantSpace, indexedSpace, patternSpace } from './special';

/** Spaces and names inside one another. It also ends a cycle. */
const MAX_DEPTH = 12;

/** The spaces that need no parameters. */
const FAMILIES = new Map([
  ['DeviceGray', DeviceGray],
  ['DeviceRGB', DeviceRGB],
  ['DeviceCMYK', DeviceCMYK],
  ['Pattern', patternSpace()],
]);

/** Names that a resource may shadow: those of inline images (ISO 32000 8.9.7), and families given without parameters. */
const ALIASES = new Map([
  ['G', DeviceGray],
  ['RGB', DeviceRGB],
  ['CMYK', DeviceCMYK],
  ['CalGray', DeviceGray],
  ['CalRGB', DeviceRGB],
  ['CalCMYK', DeviceCMYK],
]);

const badSpace = (reason: string) => new PdfError('damaged', `A colour space cannot be used: ${reason}`);

/** The first `count` numbers of an entry, if it has that many. */
function leading(dict: Dict, key: string, count: number): number[] | undefined {
  const numbers = dict.numbers(key);
  return numbers && numbers.length >= count ? numbers.slice(0, count) : undefined;
}

function readCalRgb(dict: Dict): ColorSpace {
  const white = leading(dict, 'WhitePoint', 3);
  if (!white?.every((value) => value > 0)) return DeviceRGB;
  return calRgbSpace(
    white,
    leading(dict, 'Gamma', 3) ?? [1, 1, 1],
    leading(dict, 'Matrix', 9) ?? [1, 0, 0, 0, 1, 0, 0, 0, 1],
  );
}

/** A document's colour spaces: `context.service(ColorSpaceStore)`. */
export class ColorSpaceStore {
  private readonly spaces = new WeakMap<PdfArray | Stream, ColorSpace>();

  constructor(private readonly context: ContentContext) {}

  /** The space that a name or an array stands for. One that cannot be used gives a warning and undefined. */
  get(value: PdfValue | undefined, resources: Dict = Dict.EMPTY): ColorSpace | undefined {
    const space = this.tryRead(value, resources, 0);
    const name = asName(value) ?? '';
    const isDevice = space?.family !== 'Pattern' && space === (FAMILIES.get(name) ?? ALIASES.get(name));
    return space && isDevice ? this.defaultFor(space, resources) : space;
  }

  /** What stands in for a device space under these resources (8.6.5.6): a Default space, or else the space itself. */
  defaultFor(device: ColorSpace, resources: Dict): ColorSpace {
    const key = device === DeviceGray ? 'DefaultGray' : device === DeviceRGB ? 'DefaultRGB' : 'DefaultCMYK';
    const value = resources.dict('ColorSpace')?.raw(key);
    const space = value ? this.tryRead(value, Dict.EMPTY, 0) : undefined;
    return space?.components === device.components && !space.base && space.family !== 'Lab' ? space : device;
  }

  private tryRead(value: PdfValue | undefined, resources: Dict, depth: number): ColorSpace | undefined {
    try {
      return this.read(value, resources, depth);
    } catch (error) {
      this.context.diagnostics.recover(error, 'color-space-invalid', value instanceof Ref ? value.num : undefined);
      return undefined;
    }
  }

  private read(value: PdfValue | undefined, resources: Dict, depth: number): ColorSpace {
    if (depth > MAX_DEPTH) throw badSpace('it contains itself');
    const direct = resolve(value);
    if (typeof direct === 'string') return this.readNamed(direct, resources, depth);
    if (!isArray(direct) && !(direct instanceof Stream)) throw badSpace('it is neither a name nor an array');
    let space = this.spaces.get(direct);
    if (!space) {
      space = isArray(direct) ? this.readArray(direct, resources, depth + 1) : this.readIccBased(direct, depth + 1);
      this.spaces.set(direct, space);
    }
    return space;
  }

  private readNamed(name: string, resources: Dict, depth: number): ColorSpace {
    const family = FAMILIES.get(name);
    if (family) return family;
    const resource = resources.dict('ColorSpace')?.get(name);
    const space = resource ? this.read(resource, resources, depth + 1) : ALIASES.get(name);
    if (!space) throw badSpace(`there is none named /${name}`);
    return space;
  }

  private readArray(items: PdfArray, resources: Dict, depth: number): ColorSpace {
    const family = asName(items[0]);
    if (items.length === 1) return this.read(items[0], resources, depth);
    const parameters = asDict(items[1]) ?? Dict.EMPTY;
    switch (family) {
      case 'ICCBased':
        return this.read(items[1], resources, depth);
      case 'CalGray':
        return calGraySpace(parameters.number('Gamma') ?? 1);
      case 'CalRGB':
        return readCalRgb(parameters);
      case 'Lab':
        return labSpace(leading(parameters, 'Range', 4) ?? [-100, 100, -100, 100]);
      case 'Pattern':
        return patternSpace(this.tryRead(items[1], resources, depth));
      case 'Indexed':
      case 'I':
        return this.readIndexed(items, resources, depth);
      case 'Separation':
      case 'DeviceN':
        return this.readColorants(family, items, resources, depth);
      default:
        return this.readNamed(family ?? '', Dict.EMPTY, depth);
    }
  }

  private readIndexed([, baseValue, highest, table]: PdfArray, resources: Dict, depth: number): ColorSpace {
    const base = this.read(baseValue, resources, depth);
    const lookup = asString(table)?.bytes ?? asStream(table)?.decode();
    if (base.family === 'Pattern' || !lookup) throw badSpace('it is Indexed, but has no valid base or table');
    return indexedSpace(base, asNumber(highest) ?? 255, lookup);
  }

  private readColorants(family: 'Separation' | 'DeviceN', items: PdfArray, resources: Dict, depth: number): ColorSpace {
    const colorants = asList(items[1]).map(asName);
    if (colorants.length === 0 || colorants.length > MAX_VALUES) throw badSpace(`it has ${colorants.length} colorants`);
    const tint = this.context.service(FunctionStore).get(items[3]);
    if (!tint) this.context.warn('color-tint-missing', `A ${family} space has no tint transform, and is drawn in grey`);
    return colorantSpace(family, colorants, this.tryRead(items[2], resources, depth), tint);
  }

  /** 8.6.5.5. A CMYK profile is large, so it is not decoded until a colour is converted. */
  private readIccBased(stream: Stream, depth: number): ColorSpace {
    const components = stream.dict.number('N');
    if (components !== 4)
      return this.tryProfile(stream, components) ?? this.readAlternate(stream.dict, components, depth);
    let space: ColorSpace | undefined;
    return defineSpace('ICCBased', unitRanges(4), [0, 0, 0, 0], (color, offset) => {
      space ??= this.tryProfile(stream, 4) ?? DeviceCMYK;
      return space.toRgb(color, offset);
    });
  }

  private tryProfile(stream: Stream, components: number | undefined): ColorSpace | undefined {
    try {
      return readProfile(stream.decode(), components, leading(stream.dict, 'Range', 6));
    } catch (error) {
      this.context.diagnostics.recover(error, 'color-profile-invalid', stream.ref?.num);
      return undefined;
    }
  }

  private readAlternate(dict: Dict, components: number | undefined, depth: number): ColorSpace {
    const alternate = dict.has('Alternate') ? this.tryRead(dict.raw('Alternate'), Dict.EMPTY, depth) : undefined;
    if (alternate && !alternate.base && alternate.components === (components ?? alternate.components)) return alternate;
    const device = deviceSpaceOf(components ?? 0);
    if (!device) throw badSpace('it is ICCBased, but its /N is not 1, 3 or 4');
    return device;
  }
}
