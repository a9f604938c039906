// How a page goes on paper.
import { type EditableDocument, PAPERS, type PaperSize } from '@platen/objects';
import { chosen } from '../choices';

/** The edge on which a two-sided sheet is turned. */
export type Duplex = 'none' | 'long-edge' | 'short-edge';

/** What of a page is made to fit the paper. Its proportions are always kept. */
export type Scaling = 'none' | 'width' | 'height' | 'both';

/** What holds for all of a job. */
export interface JobOptions {
  /** Collated; 1 unless given. */
  readonly copies?: number;
  /** Its name in the queue. */
  readonly title?: string;
  /** What pages are scaled to where neither they nor the printer name a paper. Letter unless given. */
  readonly defaultPaper?: PaperSize;
}

/** What may change from page to page. */
export interface PageOptions {
  /** Left to the printer unless given. */
  readonly duplex?: Duplex;
  /** A Windows code: 1 upper, 2 lower, 3 middle, 4 manual, 257 tray 1… Left to the printer unless given. */
  readonly tray?: number;
  /** It is turned to suit the page. Unless given, it is the page's own size or, when scaling, the printer's paper. */
  readonly paper?: PaperSize;
  /** `none` unless given. */
  readonly scaling?: Scaling;
  /** Sends the page as an image, even if it needs no transparency. */
  readonly asImage?: boolean;
}

/** A page's place on paper, all worked out. Its top left corner is the paper's. */
export interface Sheet extends Pick<PageOptions, 'duplex' | 'tray'> {
  readonly paper: PaperSize;
  readonly scale: number;
  readonly asImage: boolean;
  /** For an image: pixels to the inch of the page. */
  readonly dpi: number;
}

/** Where a job's sheets go. */
export interface SheetSink {
  /** The paper that is loaded, if that can be found out. */
  paper?(): PaperSize | undefined;
  add(document: EditableDocument, index: number, sheet: Sheet): void;
  /** Hands the job over. Returns the queue's id for it, if there is one. */
  end(): string | undefined;
  /** Drops the job. After `end` it does nothing. */
  abort(): void;
}

const IMAGE_DPI = 300;
const DEGRADED_DPI = 150;
const MOST_PIXELS = 2 ** 27;
/** The bit of /P without which printing must lose detail (ISO 32000-2, table 22). */
const FAITHFUL_PRINTING = 2048;

function mustDegrade({ changes: { file } }: EditableDocument): boolean {
  if (!file.security || file.security.access === 'owner') return false;
  const { revision, permissions } = file.security.parameters;
  return revision >= 3 && (permissions & FAITHFUL_PRINTING) === 0;
}

/** The paper of this name, in any case: "A4", "letter". */
export function paperNamed(name: string): PaperSize | undefined {
  return [...PAPERS.values()].find((paper) => paper.name.toLowerCase() === name.toLowerCase());
}

export function sheetFor(document: EditableDocument, index: number, options: PageOptions): Sheet {
  const { width, height } = document.page(index).pdf;
  const { paper: given = { width, height }, tray } = options;
  const scaling = chosen('scaling', options.scaling, ['none', 'width', 'height', 'both']);
  const duplex = options.duplex && chosen('duplex', options.duplex, ['none', 'long-edge', 'short-edge']);
  const isTurned = width > height !== given.width > given.height;
  const paper = isTurned ? { width: given.height, height: given.width } : given;
  const [across, down] = [paper.width / width, paper.height / height];
  const scale = { none: 1, width: across, height: down, both: Math.min(across, down) }[scaling];
  const isDegraded = mustDegrade(document);
  const wanted = isDegraded ? DEGRADED_DPI * Math.min(scale, 1) : IMAGE_DPI * scale;
  const dpi = Math.min(wanted, 72 * Math.sqrt(MOST_PIXELS / (width * height)));
  return { paper, scale, duplex, tray, dpi, asImage: isDegraded || options.asImage === true };
}
