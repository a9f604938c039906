// A PostScript 3 file that follows the Document Structuring Conventions 3.0.
import { type RunOptions, renderBands, runPage } from '@platen/content';
import { type EditableDocument, runOptionsOf } from '@platen/objects';
import type { Page } from '@platen/pdf-parser';
import type { Sink } from '@platen/pdf-writer';
import { Matrix, Rect } from '@platen/raster';
import { type TextWriter, textWriterFor } from '../../export';
import type { JobOptions, Sheet } from '../sheet';
import { trayOf } from '../trays';
import { PostScriptDevice } from './device';
import { PageFonts } from './fonts';
import { imageOf } from './images';
import { PROLOG } from './prolog';
import { commentText, matrixOf, numbers } from './syntax';

/** Entries for `setpagedevice`, by the feature that they choose. Empty leaves it to the printer. */
type Features = Readonly<Record<'size' | 'duplex' | 'tray', string>>;

const DUPLEX = {
  none: '/Duplex false',
  'long-edge': '/Duplex true /Tumble false',
  'short-edge': '/Duplex true /Tumble true',
};
/** What takes a feature back, once an earlier sheet has chosen it. */
const RESET: Features = { size: '', duplex: DUPLEX.none, tray: '/ManualFeed false /MediaPosition null' };

function featuresOf({ paper, duplex, tray }: Sheet): Features {
  return {
    size: `/PageSize [${numbers(paper.width, paper.height)}]`,
    duplex: duplex ? DUPLEX[duplex] : '',
    tray: trayOf(tray)?.postScript ?? '',
  };
}

/** Writes a job a page at a time. */
export class PostScriptWriter {
  private readonly write: TextWriter;
  private features: Features = { size: '', duplex: '', tray: '' };
  private count = 0;

  constructor(
    sink: Sink,
    private readonly job: JobOptions,
  ) {
    this.write = textWriterFor(sink);
  }

  add(document: EditableDocument, index: number, sheet: Sheet): void {
    if (this.count === 0) this.begin(this.changesFor(sheet));
    const { paper, scale } = sheet;
    const { width, height } = document.page(index).pdf;
    this.count++;
    this.write(`%%Page: ${this.count} ${this.count}
%%PageBoundingBox: 0 0 ${Math.ceil(paper.width)} ${Math.ceil(paper.height)}
%%BeginPageSetup
${this.changesFor(sheet)}/PageState save def
%%EndPageSetup
${matrixOf(new Matrix(scale, 0, 0, -scale, 0, paper.height))} concat 0 0 ${numbers(width, height)} rectclip
`);
    const options = { ...runOptionsOf(document), intent: 'print' } as const;
    document.withShownPage(index, 'print', (page) => {
      if (sheet.asImage || !this.writeVectors(document, page, options)) this.writeImage(document, page, options, sheet);
    });
    this.write('PageState restore showpage\n%%PageTrailer\n');
  }

  end(): void {
    if (this.count === 0) this.begin('');
    this.write(`%%Trailer\nend\n%%Pages: ${this.count}\n%%EOF\n`);
  }

  private begin(features: string): void {
    const { title, copies = 1 } = this.job;
    const repeats = copies > 1 ? `<< /NumCopies ${copies} >> Feature\n<< /Collate true >> Feature\n` : '';
    this.write(`%!PS-Adobe-3.0
%%Creator: Platen
${title ? `%%Title: ${commentText(title)}\n` : ''}%%LanguageLevel: 3
%%DocumentData: Clean7Bit
%%Pages: (atend)
%%EndComments
${PROLOG}%%BeginSetup
Platen begin
${repeats}${features}%%EndSetup
`);
  }

  /** Only what differs from the sheet before is set, since `setpagedevice` makes a duplex printer start a new sheet. */
  private changesFor(sheet: Sheet): string {
    const earlier = this.features;
    this.features = featuresOf(sheet);
    return (['size', 'duplex', 'tray'] as const)
      .filter((feature) => this.features[feature] !== earlier[feature])
      .map((feature) => `<< ${this.features[feature] || RESET[feature]} >> Feature\n`)
      .join('');
  }

  /** False, with nothing written, if the page cannot be said in PostScript. */
  private writeVectors({ context }: EditableDocument, page: Page, options: RunOptions): boolean {
    const fonts = new PageFonts();
    const device = new PostScriptDevice(fonts);
    runPage(context, page, device, options);
    if (!device.needsImage) this.write(fonts.definitions() + device.code);
    return !device.needsImage;
  }

  private writeImage({ context }: EditableDocument, page: Page, options: RunOptions, { dpi }: Sheet): void {
    for (const { width, height, data, top } of renderBands(context, page, { ...options, dpi })) {
      const area = Rect.of(0, top, width, top + height);
      const samples = {
        format: 'rgbx',
        width,
        height,
        stride: width * 4,
        data: new Uint8Array(data.buffer, data.byteOffset, data.length),
        area,
      } as const;
      this.write(imageOf(samples, Matrix.scaling(72 / dpi), { interpolate: true }).code);
    }
  }
}
