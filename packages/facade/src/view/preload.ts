import { editing } from '@platen/objects';
import type { Control } from '../control';
import { translated } from '../errors';

/** A page's number, several of them, or the name of a feature. */
export type Preloadable = number | readonly number[] | string;

export async function preload(control: Control, wanted: Preloadable | undefined): Promise<void> {
  try {
    if (typeof wanted === 'string') return await editing().preloadFeature(wanted);
    const pages = [wanted ?? control.pageIndex + 1].flat();
    await editing().preloadPages(
      control.document,
      pages.map((page) => page - 1),
    );
  } catch (error) {
    throw translated(error);
  }
}
