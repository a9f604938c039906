// Small pictures in each mode of the image codecs, from the codecs' own test encoders.
import { scan } from '../../../../packages/codecs/test/ccitt/pictures';
import { ArithmeticEncoder, REFINEMENT_HOMES } from '../../../../packages/codecs/test/jbig2/coders';
import {
  genericData,
  join,
  mmr,
  page,
  regionHeader,
  segment,
  u16,
  u32,
} from '../../../../packages/codecs/test/jbig2/segments';
import { dictionaryData, textData } from '../../../../packages/codecs/test/jbig2/symbol-coding';
import { cjpeg } from '../../../../packages/codecs/test/jpeg/pictures';
import { encode, makePicture } from '../../../../packages/codecs/test/jpx/pictures';
import { writeWithMagick } from '../../../../packages/codecs/test/magick';

export function jbig2Samples(): Uint8Array[] {
  const picture = scan(50, 30);
  const region = (type: number, data: Uint8Array, referredTo: number[] = []) =>
    segment(20, type, join(regionHeader(picture), data), referredTo);
  const symbols = [scan(5, 5, 2), scan(7, 5, 3), scan(9, 8, 4)];
  const instances = [0, 1, 2, 1].map((id, i) => ({ id, x: i * 11, y: 9, refined: i === 3 ? scan(8, 7) : undefined }));
  const texts = [undefined, {}].map((tables) => [
    segment(11, 0, dictionaryData(symbols, { tables })),
    segment(12, 0, dictionaryData([scan(24, 17)], { tables, input: symbols, parts: [instances.slice(0, 2)] }), [11]),
    region(6, textData(symbols, instances, { tables }), [11]),
  ]);
  const refined = new ArithmeticEncoder().refinement(scan(50, 30, 2), picture, {}).finish();
  const grid = join(u32(12, 8, 0, 0), u16(1024, 0));
  const patterns = segment(11, 16, join([1, 4, 3], u32(1), mmr(scan(8, 3))));
  const bodies = [
    ...[0, 1, 2, 3].map((template) => [region(38, genericData(picture, { template, typical: template > 1 }))]),
    [region(38, join([1], mmr(picture)))],
    [region(38, genericData(picture)), region(42, join([0], REFINEMENT_HOMES.flat(), refined))],
    ...[1, 8].map((flags) => [patterns, region(22, join([flags], grid, mmr(scan(12, 8))), [11])]),
    ...texts,
    ...texts,
  ];
  return bodies.map((segments) => join(page(picture), ...segments));
}

export function jpegSamples(): Uint8Array[] {
  const modes = [
    '-optimize',
    '-progressive',
    '-grayscale -progressive',
    '-sample 1x1 -restart 1',
    '-sample 4x1',
    '-rgb',
  ];
  return modes.map((mode) => cjpeg(mode.split(' '), 35, 27));
}

export function jpxSamples(): Uint8Array[] {
  const modes = ['', '-I -r 20,8', '-t 16,16 -n 2 -p RPCL', '-M 63 -SOP -EPH -b 8,8', '-c [16,16] -p CPRL -d 3,5'];
  const picture = makePicture({ width: 33, height: 21 });
  const subsampled = makePicture({ width: 32, height: 20, depth: 12, signed: true, sampling: [1, 2, 2] });
  return [...modes.map((mode) => encode(picture, mode)), encode(subsampled), writeWithMagick('jp2')];
}
