import { flattenFields, readPageText, registerFont } from '@platen/objects';
import type { Warning } from '@platen/pdf-parser';
import type { Sink } from '@platen/pdf-writer';
import type { Pixels } from '@platen/raster';
import type { acObject } from './ac-object';
import { type Bool, booleanArgument, type FileInput, fileArgument, integerArgument } from './arguments';
import type { AttributeInput, AttributeName, AttributeOutput } from './attributes/names';
import { readAttribute, readAttributeText, writeAttribute } from './attributes/values';
import { Control, type ControlOptions } from './control';
import { type PDFCreactiveXError, translated, translateErrorsOf } from './errors';
import { open } from './files/open';
import * as saving from './files/save';
import { warningLevel } from './files/warning-level';
import { embedFont } from './fonts';
import * as rendering from './view/render';

/**
 * A PDF document to open, draw, edit and save. Every member but `Preload` is synchronous. Lengths are in twips (1/20
 * point) from the top left of the displayed page, pages count from 1, and colours are 0x00BBGGRR.
 *
 * @example
 * const pdf = new PDFCreactiveX();
 * if (!pdf.Open('input.pdf')) throw pdf.LastError;
 * pdf.ObjectAttribute('Document', 'Title', 'Report');
 * pdf.Save('output.pdf');
 */
export class PDFCreactiveX {
  static {
    translateErrorsOf(PDFCreactiveX);
  }

  /** @internal */
  readonly control: Control;

  /** One blank page, in Design mode. */
  constructor(options?: ControlOptions) {
    try {
      this.control = new Control(options);
    } catch (error) {
      throw translated(error);
    }
  }

  // Opening

  /**
   * Reads a file and lets go of it. Bytes are used where they are, so leave them as they are until `Close`. Returns
   * false if it cannot be opened: `LastError` then says why, and the document that was open stays.
   * @example if (!pdf.Open('input.pdf', 'secret')) throw pdf.LastError;
   */
  Open(file: FileInput, password?: string): boolean {
    return open(this.control, file, password, false);
  }

  /**
   * Like `Open`, but keeps the file open and reads only what is asked for.
   * @example pdf.OpenEx('huge.pdf');
   */
  OpenEx(file: FileInput, password?: string): boolean {
    return open(this.control, file, password, true);
  }

  /**
   * Lets go of the document and its file, and leaves a blank one.
   * @example pdf.Close();
   */
  Close(): void {
    this.control.replaceDocument();
  }

  /** Why the last `Open` or `OpenEx` gave false; null if it gave true. */
  get LastError(): PDFCreactiveXError | null {
    return this.control.lastError;
  }

  /** Whether the document is encrypted, or the file that could not be opened wants a password. */
  get Protected(): boolean {
    return this.control.wantedPassword || this.control.document.changes.file.security !== undefined;
  }

  /** The damage that has been worked around so far, and what was left out. Drawing a page may add to it. */
  get Warnings(): Warning[] {
    return [...this.control.document.warnings];
  }

  /**
   * The warnings so far, as a sum of `PDF_WRN_…` flags.
   * @example if (pdf.GetWarningLevel() & PDF_WRN_SEVERE) console.warn(pdf.Warnings);
   */
  GetWarningLevel(): number {
    return warningLevel(this.Warnings);
  }

  // Saving

  /**
   * Replaces a file all at once, also the one that is open. `option` is an `acFileSave…` constant.
   * @example pdf.Save('output.pdf', acFileSaveView);
   */
  Save(file: string, option?: saving.SaveOptionArgument): void {
    saving.toFile(this.control, file, option);
  }

  /**
   * Like `Save`, to memory.
   * @example const bytes = pdf.SaveToBytes(acFileSaveView);
   */
  SaveToBytes(option?: saving.SaveOptionArgument): Uint8Array {
    return saving.toBytes(this.control, option);
  }

  /**
   * Like `Save`, to anything that has `write(bytes)`.
   * @example pdf.SaveToStream(process.stdout, acFileSaveView);
   */
  SaveToStream(sink: Sink, option?: saving.SaveOptionArgument): void {
    saving.toSink(this.control, saving.sinkArgument(sink), option);
  }

  /** Whether the next full save is linearized. It is true after opening a linearized file. */
  get Linearized(): boolean {
    return this.control.session.savesLinearized;
  }

  set Linearized(value: Bool) {
    this.control.session.savesLinearized = booleanArgument('Linearized', value);
  }

  /** Whether saving appends the changes to the original bytes. It is true after opening a signed file. */
  get IncrementalSave(): boolean {
    return this.control.session.savesIncrementally;
  }

  set IncrementalSave(value: Bool) {
    this.control.session.savesIncrementally = booleanArgument('IncrementalSave', value);
  }

  // Pages

  /** The number of pages. */
  get PageCount(): number {
    return this.control.document.pageCount;
  }

  /** The number of the page that is shown, and that new objects go on. */
  get CurrentPage(): number {
    return this.control.pageIndex + 1;
  }

  set CurrentPage(page: number) {
    this.control.goToPage(integerArgument('CurrentPage', page) - 1);
  }

  // Attributes

  /**
   * Reads an attribute, or with a value sets it. `object` is a name, `Document`, `Pages[n]` or `Table1.Cells[r,c]`.
   * @example pdf.ObjectAttribute('Document', 'Title', 'Report');
   */
  ObjectAttribute<Name extends AttributeName>(object: string | acObject, name: Name): AttributeOutput<Name>;
  ObjectAttribute<Name extends AttributeName>(object: string | acObject, name: Name, value: AttributeInput<Name>): void;
  ObjectAttribute(object: string | acObject, name: string, ...value: unknown[]): unknown {
    const target = this.control.resolve(object);
    return value.length > 0 ? writeAttribute(target, name, value[0]) : readAttribute(this.control, target, name);
  }

  /**
   * Like `ObjectAttribute`, with text both ways: booleans are 1 and 0, and colours are in hex.
   * @example pdf.ObjectAttributeStr('Pages[1]', 'Width');
   */
  ObjectAttributeStr(object: string | acObject, name: AttributeName): string;
  ObjectAttributeStr(object: string | acObject, name: AttributeName, value: string): void;
  ObjectAttributeStr(object: string | acObject, name: string, ...value: string[]): unknown {
    const target = this.control.resolve(object);
    return value.length > 0 ? writeAttribute(target, name, value[0]) : readAttributeText(this.control, target, name);
  }

  // Drawing

  /**
   * A page as RGBA pixels on white, with its annotations and fields. Each side is ceil(points × dpi / 72).
   * @example const { width, height, data } = pdf.RenderPage(1, { dpi: 150 });
   */
  RenderPage(page: number, options?: rendering.RenderPageOptions): Pixels {
    return rendering.renderPage(this.control, page, options);
  }

  /**
   * Draws the current page on a Canvas 2D context or into RGBA pixels. With `prepare` it is fitted to them; without, the
   * caller's transform is kept, and one unit is a twip.
   * @example pdf.DrawCurrentPage(canvas.getContext('2d'), true);
   */
  DrawCurrentPage(dc: rendering.CanvasTarget | rendering.PixelTarget, prepare: Bool = true): void {
    rendering.drawCurrentPage(this.control, dc, booleanArgument('prepare', prepare));
  }

  /**
   * A page's text in reading order, with spaces and line breaks.
   * @example console.log(pdf.GetPageText(1));
   */
  GetPageText(page: number): string {
    return readPageText(this.control.document, page - 1).text;
  }

  // Fonts

  /**
   * Makes the faces of a TTF, OTF or TTC file usable in font strings, and as fallbacks for characters that other fonts
   * lack. They stay registered when another document is opened. Returns the family name.
   * @example pdf.ObjectAttribute('Title', 'TextFont', `${pdf.RegisterFont('Inter.ttf')},18`);
   */
  RegisterFont(file: FileInput): string {
    return registerFont(this.control.document, fileArgument('file', file));
  }

  /**
   * Chooses how much of a font is saved with the text that is set in it: the glyphs in use (the default), all of them,
   * or only its name. Characters outside Windows-1252 are embedded even then, if the font's licence allows.
   * In an opened file, the first two also embed the font where its pages only name it.
   * @example pdf.EmbedFont('Arial', acEmbedFontOptionNoEmbed);
   */
  EmbedFont(name: string, option = -1): void {
    embedFont(this.control.document, name, option);
  }

  // Form fields

  /**
   * Turns form fields into page content that looks the same. Hidden fields are dropped; signatures stay.
   * @example pdf.FlattenFields();
   */
  FlattenFields(): void {
    flattenFields(this.control.document);
  }

  // Tables, reports and data

  // Other makers' content

  // Exporting, importing and printing
}
