import { Dict, type DictChanges } from '@platen/pdf-parser';
import { updatePage } from '@platen/pdf-writer';
import { followObjects } from '../bookmarks/follow-objects';
import { saveDocumentDesign } from '../design-data/document-design';
import { type Baking, savePageDesign, stripPage } from '../design-data/page-design';
import { designEntryOf, pieceInfoEntries } from '../design-data/piece-info';
import type { EditableDocument } from '../document/editable-document';
import { SaveOption } from '../document/mode';
import { needsComposing, showsBorders } from '../document/staleness';
import type { EditablePage } from '../pages/editable-page';
import type { Output } from './output';
import { PageCanvas, type Sheet, sheetFor } from './page-canvas';
import { contentEntries } from './page-content';
import { paintObject } from './paint-objects';
import { paintPageNumber } from './paint-page-number';

const USUAL_PAGE_BYTES = 1 << 15;

/** Turns pages' design objects into content and annotations, in the change set of an output. */
export class Composer {
  private readonly document: EditableDocument;
  /** Each page's content is written here, and then copied out. */
  private readonly memory = new Uint8Array(USUAL_PAGE_BYTES);

  constructor(
    readonly output: Output,
    private readonly option: SaveOption = SaveOption.View,
  ) {
    this.document = output.document;
  }

  /** Makes the output's change set the whole file. */
  composeDocument(): void {
    const { document, output, option } = this;
    const { changes } = output;
    const bakings = new Map<number, Baking>();
    for (let index = 0; index < document.pageCount; index++) {
      const baking = this.composePage(index);
      if (baking && option !== SaveOption.View) bakings.set(index, baking);
    }
    followObjects(output);
    output.finish();
    for (const [index, baking] of bakings) savePageDesign(output, document.page(index), index, baking);
    if (option !== SaveOption.View) saveDocumentDesign(output, option === SaveOption.Design);
    else if (designEntryOf(changes.catalog)) changes.updateCatalog(pieceInfoEntries(changes.catalog, undefined));
  }

  /** Brings one page up to date. Returns what its design data needs, unless it needs none, or has it already. */
  composePage(index: number): Baking | undefined {
    const { document, output, option } = this;
    const page = document.page(index);
    const isRenumbered = output.numbering !== undefined && document.pageNumbers.isOn;
    const isCurrent =
      page.isBaked && option !== SaveOption.Design && !isRenumbered && !needsComposing(page, output.purpose);
    if (isCurrent && option === SaveOption.All) return undefined;
    const hasSettings = option !== SaveOption.View && Object.keys(page.changedValues()).length > 0;
    const shows = !isCurrent && (page.isBaked || needsComposing(page, output.purpose));
    if (designEntryOf(page.pdf.dict)) stripPage(output.changes, index, page.isBaked && !isCurrent);
    if (option === SaveOption.Design) return this.hide(index);
    return shows || hasSettings ? this.paint(page, index) : undefined;
  }

  private hide(index: number): Baking {
    const { changes } = this.output;
    const pdf = changes.pages.get(index);
    updatePage(changes, index, { Contents: null, Annots: null, Resources: Dict.EMPTY });
    const base = {
      Contents: pdf.dict.raw('Contents'),
      Resources: pdf.inherited('Resources'),
      Annots: pdf.dict.raw('Annots'),
    };
    return { base: Dict.of(base), annotations: [] };
  }

  /** Draws a page's objects, and its number, on what the output has of it. */
  paint(page: EditablePage, index: number, isNumbered = true): Baking {
    const { document, output } = this;
    const sheet = sheetFor(output, page, index);
    const { pdf } = sheet;
    const hasContent = pdf.dict.has('Contents');
    const layers: (PageCanvas | undefined)[] = [];
    const layer = (isBehind: boolean) => {
      const slot = isBehind && hasContent ? 0 : 1;
      layers[slot] ??= this.newCanvas(sheet, slot === 1 ? this.memory : undefined);
      return layers[slot];
    };
    const isOutlined = showsBorders(document, output.purpose);
    const placed = [...document.spans.on(index), ...page.ownObjects.map((object) => ({ object, sheet: 0 }))];
    for (const { object, sheet: part } of placed) {
      const isContent = !object.isAnnotation || isOutlined || (output.flattens && object.type.drawFlat);
      const canvas = isContent ? layer(object.isBehind) : new PageCanvas(sheet);
      paintObject(canvas, object, part, isOutlined);
    }
    const number = isNumbered ? document.pageNumbers.numberAt(output.numbering?.index ?? index) : undefined;
    if (number !== undefined) paintPageNumber(layer(false), number);
    const { annotations } = sheet;
    const [behind, above] = [layers[0]?.restore(), layers[1]?.restore()];
    const added: DictChanges =
      annotations.length > 0 ? { Annots: [...(pdf.dict.array('Annots') ?? []), ...annotations] } : {};
    updatePage(output.changes, index, Object.assign(contentEntries(pdf, behind, above), added));
    return {
      base: Dict.of({ Contents: pdf.dict.raw('Contents'), Resources: pdf.inherited('Resources') }),
      annotations,
    };
  }

  private newCanvas(sheet: Sheet, memory: Uint8Array | undefined): PageCanvas {
    const canvas = new PageCanvas(sheet, memory).save().transform(sheet.toPage);
    const { width, height } = sheet.pdf;
    return this.document.properties.values.clipToBoundaries ? canvas.rect(0, 0, width, height).clip() : canvas;
  }
}
