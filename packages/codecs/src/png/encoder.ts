import { joinBytes } from '../bytes';
import { checkedPicture, type Picture, type PictureInput } from '../picture';
import { type PngOptions, PngWriter } from './writer';

function isGray({ channels, data }: Picture): boolean {
  if (channels < 3) return true;
  for (let at = 0; at < data.length; at += channels) {
    if (data[at] !== data[at + 1] || data[at] !== data[at + 2]) return false;
  }
  return true;
}

function isOpaque({ channels, data }: Picture): boolean {
  if (channels % 2 === 1) return true;
  for (let at = channels - 1; at < data.length; at += channels) if (data[at] !== 255) return false;
  return true;
}

/** The file that `write` emits in pieces, as one array. */
export function collectPng(write: (emit: (bytes: Uint8Array) => void) => void): Uint8Array {
  const pieces: Uint8Array[] = [];
  write((bytes) => pieces.push(bytes));
  return joinBytes(pieces);
}

/** Encodes a PNG file, without alpha if the picture is opaque, and in grey if it has no colour. */
export function encodePng(input: PictureInput, options: PngOptions = {}): Uint8Array {
  const picture = checkedPicture(input);
  const header = { ...picture, isGray: isGray(picture), isOpaque: isOpaque(picture) };
  return collectPng((emit) => new PngWriter(header, emit, options).write(picture.data));
}
