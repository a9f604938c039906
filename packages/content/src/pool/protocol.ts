// What a pool and its workers say to each other. All of it is structured-cloneable.
import type { Limits, PdfErrorCode, Warning } from '@platen/pdf-parser';
import type { Snapshot } from '@platen/pdf-writer';
import type { Pixels } from '@platen/raster';
import type { RenderOptions } from '../draw/render-page';
import type { TextBlock } from '../text/text-structure';

/** A document as workers open it. Use the same object for all of its pages, so that each worker opens it once. */
export interface PoolDocument {
  /** Bytes, which the workers share where the platform has shared memory; or a path, which each reads as needed. */
  readonly file: Uint8Array | string;
  readonly password?: string | Uint8Array;
  readonly limits?: Partial<Limits>;
  /** Edits to lay over the file, from `takeSnapshot`. */
  readonly snapshot?: Snapshot;
  /** More folders to look for substitute fonts in. */
  readonly fontDirs?: readonly string[];
  /** How its pages are drawn, where a job does not say. They do not bear on its text. */
  readonly options?: PageOptions;
}

/** All of `RenderOptions` but memory and functions, which cannot be sent to a worker. */
export type PageOptions = Omit<RenderOptions, 'into' | 'showsText' | 'showsAnnotation'>;

/** What a worker can make of a page. */
export interface Products {
  pixels: Pixels;
  png: Uint8Array;
  text: string;
  /** Text padded with spaces, as `PageText.layout` gives it. */
  layout: string;
  /** The page's size in points, with its text and the structure of that. */
  structure: { width: number; height: number; text: string; blocks: readonly TextBlock[] };
}

export type Product = keyof Products;

export interface Request {
  /** Left out when it is the document of the request before. */
  readonly document?: PoolDocument;
  readonly index: number;
  readonly product: Product;
  readonly options: PageOptions;
}

export type Response =
  | { readonly value: Products[Product]; readonly warnings: readonly Warning[] }
  | { readonly code: PdfErrorCode; readonly message: string };

/** One thread, as the pool drives it. */
export interface Thread {
  post(request: Request): void;
  /** Whether it keeps the process alive. */
  setBusy(isBusy: boolean): void;
  terminate(): void;
}

export interface ThreadListener {
  onResponse(response: Response): void;
  onDeath(reason: string): void;
}
