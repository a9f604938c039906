import { asDict, type Ref } from '@platen/pdf-parser';
import { updatePage } from '@platen/pdf-writer';
import type { Rect } from '@platen/raster';
import { addLink } from '../../compose/links';
import { Output } from '../../compose/output';
import { PageCanvas, sheetFor } from '../../compose/page-canvas';
import type { EditablePage } from '../../pages/editable-page';

/** Lets `draw` paint as a design object does, but for good: fonts and images go into the document itself. */
export function drawForGood(
  page: EditablePage,
  draw: (canvas: PageCanvas) => void,
): { canvas: PageCanvas; annotations: Ref[] } {
  const { document } = page;
  const output = new Output(document, document.changes, 'save');
  const sheet = sheetFor(output, page, page.index);
  const canvas = new PageCanvas(sheet);
  draw(canvas);
  output.finish();
  return { canvas, annotations: sheet.annotations };
}

/** A box on the displayed page, and where a click on it leads. */
export interface Link {
  readonly box: Rect;
  readonly hyperlink: string;
}

/** Gives a page link annotations, in the place of `earlier` if that is given. An edit must be running. */
export function putLinks(page: EditablePage, links: readonly Link[], earlier?: Ref): Ref[] {
  page.release();
  const { annotations } = drawForGood(page, (canvas) => {
    for (const { box, hyperlink } of links) addLink(canvas, box, hyperlink);
  });
  const others = (page.pdf.dict.array('Annots') ?? []).filter(
    (item) => !earlier || asDict(item)?.ref?.num !== earlier.num,
  );
  const all = [...others, ...annotations];
  updatePage(page.document.changes, page.index, { Annots: all.length > 0 ? all : null });
  page.document.noteChange(page);
  return annotations;
}
