import type { PageView } from '../pages/page-view';

/** What has happened since the viewer was last brought up to date. */
export interface News {
  readonly isNewDocument: boolean;
  /** The indices of the pages that look different. With `all`, pages may also have come, gone or moved. */
  readonly pages: ReadonlySet<number> | 'all';
}

/** A part of the viewer that follows the control. */
export interface Feature {
  /** After any change: of the document, the view's properties, the selection, the tool. */
  refresh?(news: News): void;
  /** For a page that has come near the window, and again whenever it has changed. */
  decorate?(view: PageView): void;
  /** The pages have moved under the window. */
  onScroll?(): void;
}

/** Whether any page looks different. */
export const hasContent = ({ pages }: News): boolean => pages === 'all' || pages.size > 0;
