import { encodeJpeg } from '@platen/codecs/jpeg-encode';
import { encodePng } from '@platen/codecs/png';
import {
  type GlyphRun,
  type RenderOptions,
  type RunOptions,
  renderPage,
  runPage,
  type TextLine,
} from '@platen/content';
import { analyzePage, type PageStructure, type Paragraph, type Table } from '@platen/content/structure';
import { type EditableDocument, runOptionsOf } from '@platen/objects';
import type { Page } from '@platen/pdf-parser';
import { Matrix, Rect } from '@platen/raster';
import type { Export } from '../export';
import { figuresOf } from './figures';
import { type Link, LinkReader } from './links';
import { SpanReader } from './spans';
import { isPlainText, type Mark, Survey } from './survey';

/** A part of a page as an image file. */
export interface Picture {
  readonly kind: 'picture';
  readonly box: Rect;
  readonly format: 'png' | 'jpeg';
  readonly bytes: Uint8Array;
  /** In pixels. */
  readonly width: number;
  readonly height: number;
}

const LEAST_DPI = 144;
const MOST_DPI = 300;
const MOST_PIXELS = 2 ** 22;

/** Filled fields and the text of annotations are exported with the rest. */
export const exportedContent = (document: EditableDocument): RunOptions => ({
  ...runOptionsOf(document),
  annotations: true,
});

export const linesOf = (element: Paragraph | Table): readonly TextLine[] =>
  element.kind === 'table' ? element.cells.flatMap((cell) => cell.lines) : element.lines;

const isTurned = ({ matrix: { a, b } }: GlyphRun) => !(Math.abs(b) < a * Math.tan(Math.PI / 180));

/** One line shows no alignment by itself, but a short one in the middle of the page is centred. */
function centered(element: Paragraph | Table, pageWidth: number): Paragraph | Table {
  const { x0, x1 } = element.box;
  const isInMiddle = Math.abs(x0 + x1 - pageWidth) < pageWidth / 100 && x0 > pageWidth / 5;
  return element.kind === 'paragraph' && element.lines.length === 1 && isInMiddle
    ? { ...element, align: 'center' }
    : element;
}

/** A page as the exports to documents see it. Each part is worked out when it is first asked for. */
export class ExportedPage {
  private readonly options: RunOptions;
  private analyzed: PageStructure | undefined = undefined;
  private surveyed: Survey | undefined = undefined;
  private foundLinks: readonly Link[] | undefined = undefined;

  constructor(
    private readonly document: EditableDocument,
    readonly index: number,
    readonly pdf: Page,
    private readonly linkReader: LinkReader,
  ) {
    this.options = exportedContent(document);
  }

  /** In reading order. */
  get elements(): readonly (Paragraph | Table)[] {
    this.analyzed ??= analyzePage(this.document.context, this.pdf, this.options);
    return this.analyzed.elements;
  }

  get links(): readonly Link[] {
    this.foundLinks ??= this.linkReader.linksOn(this.pdf);
    return this.foundLinks;
  }

  get spans(): SpanReader {
    return new SpanReader(this.survey, this.links);
  }

  /** All but the plain text, as one picture to lay that text over. Undefined if there is nothing else. */
  background({ withTurnedText = false } = {}): Picture | undefined {
    const { marks } = this.survey;
    const words = withTurnedText ? this.elements.flatMap(linesOf).flatMap((line) => line.words) : [];
    const shown = [...marks, ...words.filter((word) => word.characters.some(({ angle }) => angle !== 0))];
    const box = shown.reduce((all, item) => Rect.union(all, item.box), Rect.EMPTY);
    if (Rect.isEmpty(box)) return undefined;
    return this.draw(box, marks, (run, state) => !isPlainText(run, state) || (withTurnedText && isTurned(run)));
  }

  /** The elements, and each figure before the first of them that stands under it. */
  flow(): (Paragraph | Table | Picture)[] {
    const flow: (Paragraph | Table | Picture)[] = this.elements.map((element) => centered(element, this.pdf.width));
    for (const figure of figuresOf(this.survey.marks, this.elements)) {
      const { x0, y0, x1 } = figure.box;
      const picture = this.draw(figure.box, figure.marks, () => figure.hasLabels);
      const under = flow.findIndex(({ box }) => box.y1 > y0 && box.x1 > x0 && box.x0 < x1);
      const below = under < 0 ? flow.findIndex(({ box }) => box.y0 > y0) : under;
      flow.splice(below < 0 ? flow.length : below, 0, picture);
    }
    return flow;
  }

  private get survey(): Survey {
    if (!this.surveyed) {
      this.surveyed = new Survey();
      runPage(this.document.context, this.pdf, this.surveyed, this.options);
    }
    return this.surveyed;
  }

  private draw(box: Rect, marks: readonly Mark[], showsText: RenderOptions['showsText']): Picture {
    const finest = marks.reduce((dpi, mark) => Math.max(dpi, mark.dpi ?? 0), LEAST_DPI);
    const scale = Math.min(Math.min(finest, MOST_DPI) / 72, Math.sqrt(MOST_PIXELS / Rect.area(box)));
    const matrix = Matrix.scaling(scale);
    const { x0, y0, x1, y1 } = Rect.roundOut(matrix.applyToRect(box));
    const clip = Rect.of(x0, y0, Math.max(x1, x0 + 1), Math.max(y1, y0 + 1));
    const pixels = renderPage(this.document.context, this.pdf, { ...this.options, matrix, clip, showsText });
    const photoArea = (sum: number, mark: Mark) => sum + (mark.kind === 'photo' ? Rect.area(mark.box) : 0);
    const isPhoto = marks.reduce(photoArea, 0) > Rect.area(box) / 3;
    return {
      kind: 'picture',
      box: Matrix.scaling(1 / scale).applyToRect(clip),
      format: isPhoto ? 'jpeg' : 'png',
      bytes: isPhoto ? encodeJpeg(pixels) : encodePng(pixels),
      width: pixels.width,
      height: pixels.height,
    };
  }
}

/** Calls `visit` for each page of an export. The page is valid only until it returns. */
export function readPages(job: Export, visit: (page: ExportedPage, position: number) => void): void {
  const { document } = job;
  const links = new LinkReader(job);
  job.eachPage((index, position) =>
    document.withShownPage(index, 'save', (pdf) => visit(new ExportedPage(document, index, pdf, links), position)),
  );
}
