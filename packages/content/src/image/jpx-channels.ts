// What the channels of a JPEG 2000 image mean: ISO 32000-2, 7.4.9.
import type { JpxHeader } from '@platen/codecs/jpx';
import type { Stream } from '@platen/pdf-parser';
import { labSpace } from '../color/calibrated';
import type { ColorSpace } from '../color/color-space';
import { DeviceCMYK, DeviceGray, DeviceRGB } from '../color/device-spaces';
import { readProfile } from '../color/icc/profile';
import type { ContentContext } from '../context';
import type { Samples } from './samples';

/** The default ranges of a* and b* in ITU-T T.801, M.11.7.4.1. */
const LAB_RANGE = [-85, 85, -75, 125];

function embeddedSpace(context: ContentContext, stream: Stream, header: JpxHeader, colors: number): ColorSpace {
  if (header.iccProfile) {
    try {
      const space = readProfile(header.iccProfile);
      if (space.components <= colors) return space;
    } catch (error) {
      context.diagnostics.recover(error, 'color-profile-invalid', stream.ref?.num);
    }
  }
  if (colors < 3 || header.colorSpace === 'gray') return DeviceGray;
  if (header.colorSpace === 'lab') return labSpace(LAB_RANGE);
  const lastIsAlpha =
    header.colorSpace === 'rgb' || (header.colorSpace !== 'cmyk' && stream.dict.number('SMaskInData'));
  return colors === 3 || (colors === 4 && lastIsAlpha) ? DeviceRGB : DeviceCMYK;
}

/** The dictionary's space outranks the file's, if the channels suffice for it. Alpha counts only with /SMaskInData. */
export function jpxChannels(
  context: ContentContext,
  stream: Stream,
  header: JpxHeader,
  stated: ColorSpace | undefined,
): Pick<Samples, 'space' | 'extra' | 'maxValue'> {
  const { channels } = header;
  const colors = channels.filter(({ meaning }) => !meaning.endsWith('alpha')).length;
  const space =
    stated && stated.components <= channels.length ? stated : embeddedSpace(context, stream, header, colors);
  const maxValue = space.palette ? 2 ** Math.min(channels[0].depth, 8) - 1 : 255;
  const inData = stream.dict.number('SMaskInData');
  if (!inData || channels.length === space.components) return { space, maxValue };
  const isPremultiplied = inData === 2 || channels[space.components].meaning === 'premultiplied-alpha';
  return { space, maxValue, extra: isPremultiplied ? 'premultiplied-alpha' : 'alpha' };
}
