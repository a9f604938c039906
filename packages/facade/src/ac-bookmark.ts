import type { Bookmark } from '@platen/objects';
import { acObject } from './ac-object';
import { integerArgument, textArgument } from './arguments';
import type { Control } from './control';
import { translateErrorsOf } from './errors';
import { reachBookmark } from './view/navigation';

const wrappers = new WeakMap<Bookmark, acBookmark>();

/** A bookmark, or the root that holds those of the top level. Indices count from 0. */
export class acBookmark {
  static {
    translateErrorsOf(acBookmark);
  }

  readonly #control: Control;
  readonly #bookmark: Bookmark;

  private constructor(control: Control, bookmark: Bookmark) {
    this.#control = control;
    this.#bookmark = bookmark;
  }

  /** @internal The one `acBookmark` for a bookmark of the model. */
  static of(control: Control, bookmark: Bookmark): acBookmark {
    const wrapper = wrappers.get(bookmark) ?? new acBookmark(control, bookmark);
    wrappers.set(bookmark, wrapper);
    return wrapper;
  }

  /** Its title. A tab starts a hidden id, which tells equal titles apart and is never shown. */
  get Title(): string {
    return this.#bookmark.title;
  }

  set Title(title: string) {
    this.#bookmark.title = textArgument('Title', title);
  }

  /**
   * Where it leads: a reference, or an action in PDF syntax such as `/S /URI /URI (https://example.com)`. Set to empty,
   * it leads to the first selected object, or else to the top of the current page.
   */
  get Object(): string {
    return this.#bookmark.target;
  }

  set Object(object: string | acObject) {
    this.#bookmark.target = this.#target(object);
  }

  /** The bookmark that holds it; null for the root. */
  get Parent(): acBookmark | null {
    const { parent } = this.#bookmark;
    return parent ? acBookmark.of(this.#control, parent) : null;
  }

  /** The number of its children. */
  get Count(): number {
    return this.#bookmark.count;
  }

  /**
   * One of its children.
   * @example pdf.RootBookmark.Child(0).Title;
   */
  Child(index: number): acBookmark {
    return acBookmark.of(this.#control, this.#bookmark.child(integerArgument('The index', index)));
  }

  /**
   * Adds a child, and returns it. An index that is too large appends. `object` is as for `Object`.
   * @example const chapter = pdf.RootBookmark.InsertChild(0, 'Results', 'Pages[3]');
   */
  InsertChild(index: number, title: string, object?: string | acObject): acBookmark {
    const at = integerArgument('The index', index, 0);
    return acBookmark.of(
      this.#control,
      this.#bookmark.insertChild(at, textArgument('The title', title), this.#target(object)),
    );
  }

  /**
   * Removes a child, with all beneath it.
   * @example pdf.RootBookmark.RemoveChild(0);
   */
  RemoveChild(index: number): void {
    this.#bookmark.removeChild(integerArgument('The index', index));
  }

  /**
   * Goes where it leads.
   * @example chapter.ReachBookmark();
   */
  ReachBookmark(): void {
    reachBookmark(this.#control, this.#bookmark);
  }

  #target(object: unknown): string {
    const { selection, pageIndex } = this.#control;
    const given = object instanceof acObject ? object.Name : textArgument('The object', object).trim();
    return given || (selection.objects[0]?.name ?? `Pages[${pageIndex + 1}]`);
  }
}
