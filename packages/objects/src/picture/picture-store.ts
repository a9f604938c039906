import { CodecError } from '@platen/codecs';
import type { JpegDecoder, JpegHeader, JpegImage } from '@platen/codecs/jpeg';
import type { DecodedPicture, Picture } from '@platen/codecs/png';
import { DeviceCMYK, PixelConverter } from '@platen/content';
import { ByteCache, limitError, type Stream } from '@platen/pdf-parser';
import type { FileValue } from '../attributes/attribute';
import type { EditableDocument } from '../document/editable-document';
import { ModelError } from '../model-error';
import { codec } from './codecs';
import { jpegImage, type PictureCompression, pixelImage } from './image-streams';

/** What a picture file says of itself. */
export interface PictureInfo {
  /** In pixels, as stored: before `orientation` turns it. */
  readonly width: number;
  readonly height: number;
  /** Exif's, from 1 (upright) to 8. */
  readonly orientation: number;
  /** Pixels to the inch, if the file states them. */
  readonly density?: { readonly x: number; readonly y: number };
}

interface Entry {
  readonly info: PictureInfo;
  readonly jpeg: JpegHeader | undefined;
  /** By compression. */
  readonly images: Map<string | number, Stream>;
}

/** Decoding at an eighth of the size still reads all of a JPEG file. */
const EIGHTH = 3;

const startsWith = (bytes: Uint8Array, ...signature: number[]) => signature.every((byte, at) => bytes[at] === byte);

function whole<T extends { damage?: string }>(decoded: T): T {
  if (decoded.damage) throw new CodecError('damaged', decoded.damage);
  return decoded;
}

/**
 * Turns BMP, JPEG and PNG files into image XObjects: `document.service(PictureStore)`. Files are known by the identity
 * of their bytes, which must not change; `FileStore` gives equal files one identity.
 */
export class PictureStore {
  private readonly entries = new WeakMap<Uint8Array, Entry>();
  /** Saves decoding a file again between checking it and storing it. */
  private readonly pixels: ByteCache<Uint8Array, Picture>;
  private readonly limit: { maxPixels: number };
  private decoder: JpegDecoder | undefined = undefined;

  constructor(private readonly document: EditableDocument) {
    const { cacheBytes, imagePixels } = document.environment.limits;
    this.pixels = new ByteCache(cacheBytes);
    this.limit = { maxPixels: imagePixels };
  }

  /** Checks all of a file. @throws ModelError `argument` naming it, or PdfError `limit` */
  inspect(file: FileValue): PictureInfo {
    return this.entryOf(file).info;
  }

  /** The same arguments give the same stream, to be drawn with `pictureMatrix`. @throws as `inspect` does */
  image(file: FileValue, compression: PictureCompression = 'lossless'): Stream {
    const { jpeg, images } = this.entryOf(file);
    const key = typeof compression === 'object' ? compression.quality : compression;
    let image = images.get(key);
    if (!image) {
      const { bytes } = file;
      if (jpeg && compression === 'lossless') image = jpegImage(jpeg, bytes);
      else
        image = pixelImage(jpeg ? this.jpegPixels(bytes) : (this.pixels.get(bytes) ?? this.decode(bytes)), compression);
      this.pixels.delete(bytes);
      images.set(key, image);
    }
    return image;
  }

  private entryOf({ name, bytes }: FileValue): Entry {
    try {
      const entry = this.entries.get(bytes) ?? this.read(bytes);
      this.entries.set(bytes, entry);
      return entry;
    } catch (cause) {
      if (!(cause instanceof CodecError)) throw cause;
      const what = name ? `The picture "${name}"` : 'The picture given as bytes';
      if (cause.code === 'limit') throw limitError(this.document.environment.limits, 'imagePixels', what);
      throw new ModelError('argument', `${what} cannot be used: ${cause.message}`, { cause });
    }
  }

  private read(bytes: Uint8Array): Entry {
    if (startsWith(bytes, 0xff, 0xd8)) {
      const jpeg = codec('jpeg').readJpegHeader(bytes);
      if (jpeg.components === 2) throw new CodecError('unsupported', 'A JPEG file of two components has no colours');
      whole(this.decodeJpeg(bytes, EIGHTH));
      return { info: jpeg, jpeg, images: new Map() };
    }
    const picture = this.decode(bytes);
    const { width, height, density, data } = picture;
    this.pixels.set(bytes, picture, data.length);
    return { info: { width, height, density, orientation: 1 }, jpeg: undefined, images: new Map() };
  }

  private decode(bytes: Uint8Array): DecodedPicture {
    if (startsWith(bytes, 0x89, 0x50, 0x4e, 0x47)) return whole(codec('png').decodePng(bytes, this.limit));
    if (startsWith(bytes, 0x42, 0x4d)) return whole(codec('bmp').decodeBmp(bytes, this.limit));
    throw new CodecError('unsupported', 'It is not a BMP, JPEG or PNG file');
  }

  private decodeJpeg(bytes: Uint8Array, reduction: number): JpegImage {
    this.decoder ??= new (codec('jpeg').JpegDecoder)();
    return this.decoder.decode(bytes, { ...this.limit, reduction });
  }

  private jpegPixels(bytes: Uint8Array): Picture {
    const { width, height, components, bytesPerPixel, isInverted, data } = this.decodeJpeg(bytes, 0);
    if (components < 4) return { width, height, channels: bytesPerPixel, data };
    const inks = isInverted ? data.map((sample) => 255 - sample) : data;
    const rgba = new Uint32Array(width * height);
    this.document.context.service(PixelConverter).convert(DeviceCMYK, inks, rgba);
    return { width, height, channels: 4, data: new Uint8Array(rgba.buffer) };
  }
}
