import type { Coordinates } from './render';

/** What a viewer has to show anew. Pages count from 1. */
export type ViewChange =
  /** Another document, or another template. */
  | { readonly kind: 'document' }
  /** An edit, or a change of mode. Without `pages`, any page may have changed, come, gone or moved. */
  | { readonly kind: 'content'; readonly pages?: readonly number[]; readonly area?: Coordinates }
  /** A view property, the current page, the tool or the active object. */
  | { readonly kind: 'view' }
  | { readonly kind: 'selection' }
  /** By so many pixels. */
  | { readonly kind: 'scroll'; readonly dx: number; readonly dy: number }
  /** A place to bring into sight. */
  | { readonly kind: 'reveal'; readonly page: number; readonly area: Coordinates };

/** The dialogs that commands ask for. */
export type DialogName =
  'Properties' | 'Font' | 'PageProperties' | 'DocumentProperties' | 'GridSpacing' | 'Search' | 'Replace' | 'Print';

/** What a control needs of whatever shows it. */
export interface Viewer {
  update(change: ViewChange): void;
  /** It may return before the dialog is answered. The viewer acts on the answer through the control's own members. */
  showDialog(name: DialogName): void;
}
