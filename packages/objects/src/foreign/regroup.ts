// Regroups the pieces of a page's text into lines, paragraphs and tables. Only items change: the content stays as it
// is until one of them is edited.
import type { TextLine } from '@platen/content';
import {
  analyzePage,
  lineBreakBetween,
  type Paragraph,
  phrasesOf,
  type Table,
  type TableCell,
} from '@platen/content/structure';
import type { Page } from '@platen/pdf-parser';
import { type Matrix, Rect } from '@platen/raster';
import type { EditableDocument } from '../document/editable-document';
import { boxOf, type Edges } from '../model/page-object';
import { TypeId } from '../model/type-id';
import { ModelError } from '../model-error';
import type { EditablePage } from '../pages/editable-page';
import { edgesOf, inverseOf } from './geometry';
import { GONE, type Item, type TextItem } from './items';
import type { LiftedPage } from './lifted-page';
import { ForeignContent } from './provider';
import type { Flow } from './text/arrange';
import {
  boxOfLetters,
  copyOf,
  gapAfter,
  isPainted,
  isSpace,
  type Letter,
  measured,
  positionOf,
  readAsLine,
  spaceWidthOf,
} from './text/letter';
import { type Cluster, Reading } from './text/reading';
import { leadOf, textItemOf } from './text/text-item';

/** What `regroupText` makes of a page's text. */
export const Grouping = { Pieces: 0, Lines: 1, Paragraphs: 2, Tables: 3 } as const;

/** Words that are this many ems apart are not in one line. */
const WIDEST_GAP = 1.5;
/** How far a table's rules may reach past it, and how far in an empty cell's text starts. In points. */
const RULE_MARGIN = 4;
const CELL_PADDING = 2;

/** A text with attributes of its own stays as it is. */
const isPlain = (item: TextItem) =>
  Object.keys(item.values).length === 0 && item.table === undefined && !item.font?.underline;

const withText = (letter: Letter, text: string): Letter =>
  letter.text === text && !letter.role ? letter : { ...letter, text, role: undefined };
const silenced = (letter: Letter): Letter => ({ ...letter, text: '' });

/** The space after a word: its glyphs, or else a gap. */
function spaceAfter({ letters: [letter], spaces }: Cluster): Letter[] {
  if (spaces.length === 0) return [gapAfter(letter, spaceWidthOf(letter.style))];
  return spaces.map((space, index) => ({ ...space, text: index === 0 ? ' ' : '' }));
}

/** Justifying has widened the spaces of a line, which would then be too long for any other place. */
function withNaturalSpace(letter: Letter): Letter {
  return letter.text === ' ' && letter.advance > letter.width
    ? copyOf(letter, ' ', letter.width, letter.rise, false)
    : letter;
}

class Regrouping {
  private readonly updates = new Map<number, Item>();
  private readonly reading: Reading;
  private readonly toFrame: Matrix;
  /** The letters that have gone into a new text. */
  private readonly used = new Set<Letter>();
  /** New texts that wait for an id, each with the ids of the items that its letters came from. */
  private readonly texts: [item: TextItem, sources: number[]][] = [];
  private sources: number[] = [];

  constructor(
    private readonly content: LiftedPage,
    lines: readonly TextLine[],
    toDisplay: Matrix,
  ) {
    this.reading = new Reading(content, lines, toDisplay, (item, id) => isPlain(item) && !content.isDetached(id));
    this.toFrame = inverseOf(toDisplay);
  }

  addText(lines: readonly TextLine[], flow?: Partial<Flow>): void {
    this.sources = [];
    const letters = this.lettersOf(lines);
    if (letters.length > 0) this.texts.push([textItemOf(letters, flow), this.sources]);
  }

  addParagraph({ lines, align, indent, lineHeight }: Paragraph): void {
    // The box starts at the line that reaches furthest out.
    this.addText(
      lines,
      lines.length > 1 ? { wraps: true, align, indent, lineHeight, insets: [Math.max(0, -indent), 0] } : {},
    );
  }

  addTable(table: Table): void {
    const { content, toFrame } = this;
    const letters = table.cells.map(({ lines }) => this.lettersOf(lines));
    const first = letters.find((own) => own.length > 0);
    if (!first) return;
    const id = content.newId();
    const edges = edgesOf(toFrame.applyToRect(table.box));
    const places = new Map<number, Edges>();
    let model = leadOf(first);
    const cells = table.cells.map((cell, index) => {
      if (letters[index].length > 0) model = leadOf(letters[index]);
      const item = { ...cellItemOf(cell, letters[index], model, toFrame), table: id };
      const { row, column, rowSpan, columnSpan } = cell;
      const cellId = content.newId();
      this.updates.set(cellId, item);
      places.set(cellId, item.edges);
      return { id: cellId, row, column, rowSpan, columnSpan };
    });
    const reach = Rect.expand(boxOf(edges), RULE_MARGIN);
    for (const [ruleId, item] of content.items()) {
      const isRule = item.kind === 'graphic' && item.mark.kind === 'path' && item.table === undefined;
      if (!isRule || this.updates.has(ruleId) || content.edited(ruleId) || !Rect.contains(reach, boxOf(item.edges)))
        continue;
      this.updates.set(ruleId, { ...item, table: id });
      places.set(ruleId, item.edges);
    }
    const columnEdges = table.columnEdges.map((x) => toFrame.apply(x, 0).x);
    const rowEdges = table.rowEdges.map((y) => toFrame.apply(0, y).y);
    const shown = { typeId: TypeId.Table, order: first[0].show.index, level: 0, edges, home: edges, values: {} };
    this.updates.set(id, { ...shown, kind: 'table', columnEdges, rowEdges, cells, places });
  }

  /** Gives each new text the id, and so the name, of its first piece that has been used up. */
  finish(): Map<number, Item> {
    const { content, updates, used, reading } = this;
    const free = new Set<number>();
    for (const id of new Set(Array.from(used, (letter) => reading.owners.get(letter) ?? -1))) {
      const rest = (content.item(id) as TextItem).placed.filter((letter) => isPainted(letter) && !used.has(letter));
      const isUsedUp = rest.every(isSpace);
      updates.set(id, isUsedUp ? GONE : textItemOf(readAsLine(rest)));
      if (isUsedUp) free.add(id);
    }
    for (const [item, sources] of this.texts)
      updates.set(sources.find((id) => free.delete(id)) ?? content.newId(), item);
    return updates;
  }

  private lettersOf(lines: readonly TextLine[]): Letter[] {
    return lines.flatMap((line, index) => {
      const words = line.words
        .map(({ characters }) => this.reading.clustersOf(characters))
        .filter((word) => word.length > 0);
      if (words.length === 0) return [];
      const join = index + 1 < lines.length ? lineBreakBetween(line, lines[index + 1]) : 'none';
      const letters = measured(
        words.flatMap((word, at) => this.lettersOfWord(word, at + 1 < words.length || join === 'space')),
      );
      const hyphen = join === 'hyphen' ? letters.findLastIndex(({ text }) => text !== '') : -1;
      if (hyphen >= 0) letters[hyphen] = { ...letters[hyphen], text: '', role: 'hyphen' };
      return lines.length > 1 ? letters.map(withNaturalSpace) : letters;
    });
  }

  private lettersOfWord(word: readonly Cluster[], endsInSpace: boolean): Letter[] {
    return word.flatMap((cluster, index) => {
      const { character, letters, spaces } = cluster;
      const [own, ...others] = letters;
      for (const letter of [...letters, ...spaces]) this.used.add(letter);
      this.sources.push(this.reading.owners.get(own) ?? -1);
      const after = endsInSpace && index === word.length - 1 ? spaceAfter(cluster) : spaces.map(silenced);
      return [withText(own, character.text), ...others.map(silenced), ...after];
    });
  }
}

function cellItemOf(cell: TableCell, letters: readonly Letter[], model: Letter, toFrame: Matrix): TextItem {
  const edges = edgesOf(toFrame.applyToRect(cell.box));
  const { axes, toAxes, size } = model.style;
  const box = toAxes.applyToRect(boxOf(edges));
  const text = letters.length > 0 ? toAxes.applyToRect(boxOfLetters(letters)) : Rect.expand(box, -CELL_PADDING);
  const [before, after] = [Math.max(0, text.x0 - box.x0), Math.max(0, box.x1 - text.x1)];
  const insets: Flow['insets'] = cell.align === 'left' ? [before, 0] : cell.align === 'right' ? [0, after] : [0, 0];
  const lastLine = letters.findLast(({ startsLine }) => startsLine);
  const height =
    lastLine && cell.lines.length > 1 && (positionOf(lastLine).y - positionOf(model).y) / (cell.lines.length - 1);
  const baseline = Math.min(box.y0 + CELL_PADDING + size, (box.y0 + box.y1 + 0.7 * size) / 2);
  const lead = letters.length > 0 ? model : { ...model, ...axes.apply(text.x0, baseline) };
  const item = textItemOf(
    letters,
    { wraps: true, align: cell.align, insets, ...(height && { lineHeight: height }) },
    lead,
  );
  return { ...item, typeId: TypeId.Cell, edges, home: edges };
}

/** `sheet` and `toDisplay` are those of the time when it was asked for. */
function regroupPage(content: LiftedPage, sheet: Page, toDisplay: Matrix, grouping: number): Map<number, Item> {
  const { elements } = analyzePage(content.page.document.context, sheet);
  const linesOf = (element: Paragraph | Table) =>
    element.kind === 'table' ? element.cells.flatMap(({ lines }) => lines) : element.lines;
  const regrouping = new Regrouping(content, elements.flatMap(linesOf), toDisplay);
  const isUnturned = toDisplay.a > 0;
  for (const element of elements) {
    if (grouping === Grouping.Lines) {
      for (const phrase of linesOf(element).flatMap((line) => phrasesOf(line, WIDEST_GAP)))
        regrouping.addText([phrase]);
    } else if (element.kind === 'paragraph') regrouping.addParagraph(element);
    else if (grouping === Grouping.Tables && isUnturned) regrouping.addTable(element);
    else
      for (const { lines, align } of element.cells)
        regrouping.addText(lines, lines.length > 1 ? { wraps: true, align } : {});
  }
  return regrouping.finish();
}

function regroup(provider: ForeignContent, content: LiftedPage, grouping: number): void {
  const { sheet, toDisplay } = content;
  content.recordLater(() => regroupPage(content, sheet, toDisplay, grouping));
  provider.numbering.welcome(content);
}

/**
 * Regroups the text that other programs wrote, on every page and as one step. No page looks different for it,
 * and each is analysed only when its objects are needed.
 * @throws ModelError `argument` or `denied`
 */
export function regroupText(document: EditableDocument, grouping: number): void {
  if (!(Object.values(Grouping) as number[]).includes(grouping)) {
    throw new ModelError(
      'argument',
      `The level must be 0 (none), 1 (lines), 2 (paragraphs) or 3 (tables), not ${grouping}`,
    );
  }
  if (grouping === Grouping.Pieces) return;
  const provider = document.service(ForeignContent);
  document.edit('modify', () => {
    for (const content of document.pages.flatMap((page) => provider.contentOf(page) ?? []))
      regroup(provider, content, grouping);
  });
}

/**
 * Reads one page's text as paragraphs from the start, with nothing to undo. It leaves alone a page whose content has
 * ever been edited or regrouped, since the history holds its pieces.
 */
export function readAsParagraphs(page: EditablePage): void {
  const provider = page.document.service(ForeignContent);
  const content = provider.contentOf(page);
  if (content?.isUntouched) page.document.transactions.quietly(() => regroup(provider, content, Grouping.Paragraphs));
}
