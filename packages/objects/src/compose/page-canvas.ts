import { FormBuilder } from '@platen/content';
import { type Box, Dict, type DictChanges, type Page, type Ref } from '@platen/pdf-parser';
import { Matrix, type Rect } from '@platen/raster';
import type { EditableDocument } from '../document/editable-document';
import { frameMatrix } from '../model/frame';
import type { EditablePage } from '../pages/editable-page';
import { toPageOf } from '../pages/page-space';
import type { FontEmbedder } from '../text/embedding/font-embedder';
import { OutputEmbedder } from '../text/embedding/output-embedder';
import type { Output } from './output';

/** The page that is being composed. Its canvases share it. */
export interface Sheet {
  readonly output: Output;
  readonly page: EditablePage;
  readonly index: number;
  /** In the output, without design objects. */
  readonly pdf: Page;
  /** From the displayed page to the page's own space. */
  readonly toPage: Matrix;
  readonly annotations: Ref[];
}

/** The page at `index` of an output, with nothing drawn on it yet. */
export function sheetFor(output: Output, page: EditablePage, index: number): Sheet {
  const pdf = output.changes.pages.get(index);
  const toPage = toPageOf(pdf);
  return { output, page, index, pdf, toPage, annotations: [] };
}

/**
 * What an object draws on: a content builder that also collects resources and annotations. Coordinates are points in
 * the object's frame, y downward, so text and images need a matrix that flips them. The graphics state is saved before
 * each object and restored after it.
 */
export class PageCanvas extends FormBuilder {
  /** @internal The quarter turns of the object that is being drawn. */
  turns = 0;

  /** @internal */
  constructor(
    private readonly sheet: Sheet,
    memory?: Uint8Array,
  ) {
    super(memory);
  }

  get output(): Output {
    return this.sheet.output;
  }

  get document(): EditableDocument {
    return this.sheet.output.document;
  }

  /** What gives text its font objects. */
  get fonts(): FontEmbedder {
    return this.sheet.output.service(OutputEmbedder);
  }

  get page(): EditablePage {
    return this.sheet.page;
  }

  get pageIndex(): number {
    return this.sheet.index;
  }

  /** From the coordinates drawn in to the page's own space, where annotations are placed. */
  get toPage(): Matrix {
    return this.turns === 0 ? this.sheet.toPage : frameMatrix(this.turns).andThen(this.sheet.toPage);
  }

  /** How far the object is turned anticlockwise in the page's own space, as a widget's /MK /R says it. */
  get rotation(): number {
    return (this.sheet.pdf.rotate + 360 - 90 * this.turns) % 360;
  }

  /** `box` in the page's own space, as an annotation's /Rect. */
  pageBox(box: Rect): Box {
    const { x0, y0, x1, y1 } = this.toPage.applyToRect(box);
    return [x0, y0, x1, y1];
  }

  /** An annotation's appearance, which `draw` paints in the same coordinates. Its /Rect must be `pageBox(box)`. */
  appearance(box: Rect, draw: (canvas: PageCanvas) => void): Ref {
    const canvas = new PageCanvas(this.sheet);
    canvas.turns = this.turns;
    // The flip is in the content, and the form's own matrix only turns: some viewers ignore a matrix that mirrors.
    const flip = new Matrix(1, 0, 0, -1, -box.x0, box.y1);
    draw(canvas.transform(flip));
    const { a, b, c, d } = Matrix.scaling(1, -1).andThen(this.toPage);
    const turn = this.rotation === 0 ? undefined : new Matrix(a, b, c, d, 0, 0);
    return this.output.changes.add(canvas.toForm(flip.applyToRect(box), turn));
  }

  /** @internal What makes another canvas for the same page later, without holding on to this one's content. */
  factory(): () => PageCanvas {
    const { sheet } = this;
    return () => new PageCanvas(sheet);
  }

  /** Adds an annotation to the page. `ref` is a number reserved for it, where others must refer to it first. */
  annotate(entries: DictChanges, ref = this.output.changes.reserve()): Ref {
    this.output.changes.set(ref, Dict.of({ Type: 'Annot', P: this.sheet.pdf.ref, ...entries }));
    this.sheet.annotations.push(ref);
    return ref;
  }
}
