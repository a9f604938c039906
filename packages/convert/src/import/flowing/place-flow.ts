import { type EditableDocument, ModelError, pictureImage, TypeId } from '@platen/objects';
import {
  type Block,
  type Flow,
  type FlowPicture,
  PAGE_NUMBER,
  type PageSetup,
  type RunningText,
  type Section,
} from '../flow';
import { type Cursor, fits, fixedCursor, Pager } from './pager';
import { ParagraphSetter } from './paragraphs';
import { addTable } from './tables';

const SHARES = { left: 0, justify: 0, center: 0.5, right: 1 };
const SCREEN_DPI = 96;
/** How far down its margin a header starts, and a footer. */
const HEADER_PLACE = 0.45;
const FOOTER_PLACE = 0.25;

/** A header or a footer, for the page of that number. Its tables become lines. */
function numbered(blocks: readonly Block[], number: number): Block[] {
  return blocks
    .flatMap((block) =>
      block.kind === 'table' ? block.rows.flatMap((row) => row.cells.flatMap((cell) => cell.paragraphs)) : [block],
    )
    .map((block) => {
      if (block.kind !== 'paragraph') return block;
      return {
        ...block,
        runs: block.runs.map((run) => ({ ...run, text: run.text.replaceAll(PAGE_NUMBER, String(number)) })),
      };
    });
}

class FlowPlacer {
  private readonly earlierPages: number;
  readonly warnings = new Set<string>();

  constructor(private readonly document: EditableDocument) {
    this.earlierPages = document.pageCount;
  }

  addSection({ page, running, opening = running, blocks }: Section): void {
    const first = this.document.pageCount;
    const furnish = (index: number) => this.addRunningText(index === first ? opening : running, index, page);
    this.addBlocks(blocks, new Pager(this.document, page, this.earlierPages, furnish));
  }

  /** Returns where the header ends. */
  private addRunningText({ header, footer }: RunningText, index: number, page: PageSetup): number {
    const number = index - this.earlierPages + 1;
    const head = fixedCursor(index, page, page.top * HEADER_PLACE);
    this.addBlocks(numbered(header, number), head);
    this.addBlocks(numbered(footer, number), fixedCursor(index, page, page.height - page.bottom * (1 - FOOTER_PLACE)));
    return head.y;
  }

  private addBlocks(blocks: readonly Block[], cursor: Cursor): void {
    const paragraphs = new ParagraphSetter(this.document);
    for (const block of blocks) {
      if (block.kind === 'paragraph') paragraphs.add(block, cursor);
      else if (block.kind === 'picture') this.addPicture(block, cursor);
      else if (block.kind === 'page-break') cursor.turnPage();
      else cursor.follow(addTable(this.document, block, cursor));
    }
    paragraphs.close();
  }

  private addPicture(picture: FlowPicture, cursor: Cursor): void {
    const { format } = picture;
    const fileName = { name: '', bytes: picture.bytes };
    const natural = this.sizeOf(fileName);
    if (!natural) return;
    const given = picture.width > 0 && picture.height > 0 ? picture : natural;
    const room = cursor.right - cursor.left;
    const scale = Math.min(1, room / given.width, (cursor.bottom - cursor.top) / given.height);
    const [width, height] = [given.width * scale, given.height * scale];
    cursor.y += format.spaceBefore;
    if (!fits(cursor, height)) cursor.turnPage();
    const left =
      cursor.left + Math.min(room - width, Math.max(0, format.leftIndent) + (room - width) * SHARES[format.align]);
    this.document.objects
      .create(TypeId.Picture, cursor.pageIndex)
      .setAll({ left, top: cursor.y, right: left + width, bottom: cursor.y + height, fileName });
    cursor.y += height + format.spaceAfter;
  }

  private sizeOf(file: { name: string; bytes: Uint8Array }): { width: number; height: number } | undefined {
    try {
      const { width, height } = pictureImage(this.document, file);
      return { width: (width * 72) / SCREEN_DPI, height: (height * 72) / SCREEN_DPI };
    } catch (error) {
      if (!(error instanceof ModelError && error.code === 'argument')) throw error;
      this.warnings.add(`A picture is left out: ${error.message}`);
      return undefined;
    }
  }
}

/** Appends a flow to a document as new pages, in one step to undo. Returns how many. */
export function placeFlow(document: EditableDocument, flow: Flow): number {
  const { pageCount } = document;
  const placer = new FlowPlacer(document);
  document.edit('modify', () => {
    for (const section of flow.sections) placer.addSection(section);
  });
  for (const message of [...flow.warnings, ...placer.warnings]) document.warn('import-incomplete', message);
  return document.pageCount - pageCount;
}
