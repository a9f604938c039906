// Pattern dictionaries (T.88 6.7, 7.4.4) and halftone regions (6.6, 7.4.5).
import { beginArithmetic } from './fields';
import { decodeMmr, firstPixelMovedTo, GenericCoding } from './generic';
import { bitsFor, damaged, type Reader } from './reader';
import { type Bitmap, drawingWork, type Workspace } from './workspace';

const MAX_PATTERNS = 2 ** 16;

const storeAddresses = (space: Workspace, bitmaps: readonly Bitmap[]) =>
  space.store(Int32Array.from(bitmaps, (bitmap) => bitmap.address));

/** Decodes a pattern dictionary segment. */
export function decodePatterns(space: Workspace, reader: Reader): Bitmap[] {
  reader.skip(5);
  const template = reader.bits(2);
  const isMmr = reader.flag();
  const width = reader.bits(8);
  const height = reader.bits(8);
  const count = reader.bits(32) + 1;
  if (width === 0 || height === 0 || count > MAX_PATTERNS) throw damaged('a pattern dictionary has an impossible size');
  const all = space.createBitmap(width * count, height);
  if (isMmr) {
    decodeMmr(space, reader.rest(), [all]);
  } else {
    beginArithmetic(space, reader.rest());
    new GenericCoding(space, template, [firstPixelMovedTo(template, -width)]).decode(all);
  }
  return Array.from({ length: count }, (_, index) => space.crop(all, index * width, 0, width, height));
}

/** Decodes what follows a halftone region segment's size and place. */
export function decodeHalftoneRegion(space: Workspace, reader: Reader, target: Bitmap, patterns: Bitmap[]): void {
  const { kernel } = space;
  const isBlack = reader.flag();
  const operator = reader.bits(3);
  const skipsCells = reader.flag();
  const template = reader.bits(2);
  const isMmr = reader.flag();
  const columns = reader.bits(32);
  const rows = reader.bits(32);
  const originAndVector = [reader.signed(32), reader.signed(32), reader.bits(16), reader.bits(16)];
  const grid = space.store(Int32Array.of(columns, rows, ...originAndVector));
  space.spend(patterns.length + (columns + 1) * rows * drawingWork(target, patterns[0]));

  const planes = Array.from({ length: bitsFor(patterns.length) }, () => space.createBitmap(columns, rows));
  if (isMmr) {
    decodeMmr(space, reader.rest(), planes);
  } else {
    const skip = skipsCells ? space.createBitmap(columns, rows) : undefined;
    if (skip) kernel.markSkippedCells(skip.address, grid, target.address, patterns[0].address);
    const coding = new GenericCoding(space, template);
    beginArithmetic(space, reader.rest());
    for (const plane of planes) coding.decode(plane, { skip, isCutOff: reader.isCutOff });
  }
  if (isBlack) kernel.fillBitmap(target.address);
  const planeList = storeAddresses(space, planes);
  const patternList = storeAddresses(space, patterns);
  kernel.drawHalftone(target.address, grid, planeList, planes.length, patternList, patterns.length, operator);
}
