import {
  editing,
  flattenFields,
  type HostSource,
  MODE_CHOICES,
  type Mode,
  Protection,
  readPageText,
  recordFeedOf,
  registerFont,
} from '@platen/objects';
import type { Warning } from '@platen/pdf-parser';
import type { Sink } from '@platen/pdf-writer';
import type { Pixels } from '@platen/raster';
import { acBookmark } from './ac-bookmark';
import type { acObject } from './ac-object';
import {
  type Bool,
  booleanArgument,
  choiceArgument,
  type FileInput,
  fileArgument,
  integerArgument,
  textArgument,
} from './arguments';
import type { AttributeInput, AttributeName, AttributeOutput } from './attributes/names';
import { readAttribute, readAttributeText, writeAttribute } from './attributes/values';
import { commandStatus, doCommand } from './commands';
import { Control, type ControlOptions } from './control';
import * as exporting from './convert/exports';
import * as importing from './convert/imports';
import * as printing from './convert/printing';
import { type PDFCreactiveXError, translated, translateErrorsOf } from './errors';
import type { EventHandler, EventName } from './events';
import * as opening from './files/open';
import * as pageByPage from './files/page-by-page';
import * as saving from './files/save';
import { warningLevel } from './files/warning-level';
import { embedFont } from './fonts';
import * as foreign from './foreign';
import { redo, undo } from './history';
import { type ObjectTypeDefinition, registerObjectType } from './objects/host-types';
import * as objects from './objects/lifecycle';
import * as pages from './pages/pages';
import * as reports from './reports/reports';
import * as security from './security/security';
import * as navigation from './view/navigation';
import { type Preloadable, preload } from './view/preload';
import * as rendering from './view/render';
import { armTool } from './view/tools';
import { ViewProperties } from './view/view-properties';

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
export class PDFCreactiveX extends ViewProperties {
  static {
    translateErrorsOf(PDFCreactiveX);
  }

  /** @internal */
  readonly control: Control;

  /** Any value that the host wants to keep with the control. */
  ParentContainer: unknown = null;

  /** One blank page, in Design mode. */
  constructor(options?: ControlOptions) {
    super();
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
    return opening.open(this.control, file, password, 'whole');
  }

  /**
   * Like `Open`, but keeps the file open and reads only what is asked for.
   * @example pdf.OpenEx('huge.pdf');
   */
  OpenEx(file: FileInput, password?: string): boolean {
    return opening.open(this.control, file, password, 'lazy');
  }

  /**
   * Lets go of the document and its file, and leaves a blank one.
   * @example pdf.Close();
   */
  Close(): void {
    opening.reset(this.control);
  }

  /**
   * Starts a new document: one blank page, in Design mode.
   * @example pdf.InitBlank();
   */
  InitBlank(): void {
    opening.reset(this.control);
  }

  /**
   * Takes the next bytes of a file that is arriving: all of `bytes`, or the first `length`.
   * @example for await (const chunk of response.body) pdf.DataReceived(chunk);
   */
  DataReceived(bytes: Uint8Array | ArrayBufferLike, length?: number): void {
    opening.dataReceived(this.control, bytes, length);
  }

  /**
   * Opens what has arrived, and returns how many pages can be shown: 1 from the first part of a linearized file, and
   * all once any file is whole. `isLast` says that no more will come, so that a cut-off file is repaired.
   * @example if (pdf.PageReceived() > 0) show(pdf.RenderPage(1));
   */
  PageReceived(isLast: Bool = false): number {
    return opening.pageReceived(this.control, booleanArgument('isLast', isLast));
  }

  /**
   * In a browser, fetches the fonts and codecs that pages need (the current one, unless given), or a feature by its
   * name. In Node these load by themselves.
   * @example await pdf.Preload([1, 2]); await pdf.Preload('signatures');
   */
  Preload(pagesOrFeature?: Preloadable): Promise<void> {
    return preload(this.control, pagesOrFeature);
  }

  /**
   * Does nothing, and returns true: no key is needed.
   * @example pdf.SetLicenseKey('Company', 'key');
   */
  SetLicenseKey(_company?: string, _key?: string): boolean {
    return true;
  }

  /** Why the last `Open` or `OpenEx` gave false; null if it gave true. */
  get LastError(): PDFCreactiveXError | null {
    return this.control.lastError;
  }

  /** Whether the document is encrypted, or the file that could not be opened wants a password. */
  get Protected(): boolean {
    return security.isProtected(this.control);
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
    security.checkSignatures(this.control);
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
    saving.toSink(this.control, sink, option);
  }

  /**
   * Starts a file that is saved page by page, in memory that does not grow with the pages. It holds no design data,
   * and no history is kept until `EndSave`.
   * @example pdf.StartSave('long.pdf', acFileSaveView);
   */
  StartSave(file: string | Sink, option?: saving.SaveOptionArgument): void {
    pageByPage.startSave(this.control, file, option);
  }

  /**
   * Adds a page, as it is now, to that file. The page can then be cleared, filled and saved again.
   * @example pdf.SavePage(1); pdf.ClearPage(1);
   */
  SavePage(page?: number): void {
    pageByPage.savePage(this.control, page);
  }

  /**
   * Completes that file, with its fonts and bookmarks, and puts it in place.
   * @example pdf.EndSave();
   */
  EndSave(): void {
    pageByPage.endSave(this.control);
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

  // The document

  /** The document, as an object with attributes. */
  get Document(): acObject {
    return this.control.wrap(this.control.documentObject);
  }

  /** The root of the bookmarks. */
  get RootBookmark(): acBookmark {
    return acBookmark.of(this.control, this.control.document.service(editing().Outline).root);
  }

  /** The mode, an `acReportState…` constant. It binds a person at a viewer, not a program. Entering Run compiles. */
  get ReportState(): number {
    return this.control.document.mode;
  }

  set ReportState(value: number) {
    this.control.document.setMode(choiceArgument('ReportState', value, MODE_CHOICES) as Mode);
  }

  /** Whether the document has changed since it was opened or saved. */
  get Modified(): boolean {
    return this.control.document.history.isModified;
  }

  set Modified(value: Bool) {
    this.control.document.history.isModified = booleanArgument('Modified', value);
  }

  /** Whether the control was made with the option `readOnly`, and so refuses every change. */
  get ReadOnly(): boolean {
    return this.control.environment.isReadOnly;
  }

  /**
   * Takes back the last edit, if there is one.
   * @example pdf.Undo();
   */
  Undo(): void {
    undo(this.control);
  }

  /**
   * Makes the last edit that was undone again, if there is one.
   * @example pdf.Redo();
   */
  Redo(): void {
    redo(this.control);
  }

  /**
   * How many edits can be undone.
   * @example while (pdf.UndoLevels() > 0) pdf.Undo();
   */
  UndoLevels(): number {
    return this.control.document.history.undoLevels;
  }

  /**
   * How many edits can be redone.
   * @example if (pdf.RedoLevels() > 0) pdf.Redo();
   */
  RedoLevels(): number {
    return this.control.document.history.redoLevels;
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

  /** The width of the current page. */
  get PageWidth(): number {
    return this.ObjectAttribute(`Pages[${this.CurrentPage}]`, 'Width');
  }

  set PageWidth(value: number) {
    this.ObjectAttribute(`Pages[${this.CurrentPage}]`, 'Width', value);
  }

  /** The height of the current page. */
  get PageLength(): number {
    return this.ObjectAttribute(`Pages[${this.CurrentPage}]`, 'Length');
  }

  set PageLength(value: number) {
    this.ObjectAttribute(`Pages[${this.CurrentPage}]`, 'Length', value);
  }

  /**
   * Adds a blank page after page `index`, like the current one in size: 0 puts it first, and too large a number last.
   * It becomes current.
   * @example pdf.AddPage(pdf.PageCount);
   */
  AddPage(index?: number): void {
    pages.addPage(this.control, index);
  }

  /**
   * Copies the current page, with its objects, to where `AddPage(index)` would put one. The copy becomes current.
   * @example pdf.DuplicatePage(pdf.CurrentPage);
   */
  DuplicatePage(index?: number): void {
    pages.duplicatePage(this.control, index);
  }

  /**
   * Removes a page, unless it is the only one. With `canUndo` false, the history is forgotten.
   * @example pdf.DeletePage(2);
   */
  DeletePage(page: number, canUndo: Bool = true): void {
    pages.deletePage(this.control, page, booleanArgument('canUndo', canUndo));
  }

  /**
   * Empties a page.
   * @example pdf.ClearPage(1);
   */
  ClearPage(page: number): void {
    pages.clearPage(this.control, page);
  }

  /**
   * Moves `count` pages from `first` on to after the page that is now number `destination`; 0 is the front.
   * @example pdf.MovePages(3, 2, 0);
   */
  MovePages(first: number, count: number, destination: number): void {
    pages.movePages(this.control, first, count, destination);
  }

  /**
   * Turns a page with all that is on it: 90 is clockwise, -90 anticlockwise, and 180 upside down.
   * @example pdf.RotatePage(1, 90);
   */
  RotatePage(page: number, degrees: number): void {
    pages.rotatePage(this.control, page, degrees);
  }

  /**
   * Adds a file's pages at the end, with their objects, fields, links and bookmarks. A name that is taken is changed,
   * with a warning.
   * @example pdf.Append('appendix.pdf');
   */
  Append(file: FileInput, password?: string): void {
    pages.append(this.control, pages.readOther(this.control, file, password));
  }

  /**
   * Like `Append`, from another control, as its document is now.
   * @example pdf.AppendEx(other);
   */
  AppendEx(other: PDFCreactiveX): void {
    pages.append(this.control, pages.documentOf(other));
  }

  /**
   * Lays a file's pages over this document's; the result is as long as the longer. Flag 1 repeats this document's
   * pages over all of the other's, and flag 2 puts this document on top.
   * @example watermark.Merge('report.pdf', '', 1 + 2);
   */
  Merge(file: FileInput, password?: string, flags?: number): void {
    pages.merge(this.control, pages.readOther(this.control, file, password), flags);
  }

  /**
   * Like `Merge`, from another control, as its document is now.
   * @example pdf.MergeEx(letterhead, 2);
   */
  MergeEx(other: PDFCreactiveX, flags?: number): void {
    pages.merge(this.control, pages.documentOf(other), flags);
  }

  /**
   * Numbers the pages. The arguments are the attributes of the document's `PageNumbers`.
   * @example pdf.SetPageNumbering(acBottomCenter, 'Arial,9', 0, 200, 0, 1, 'Page #page of #pages');
   */
  SetPageNumbering(
    position: number,
    font?: string,
    extraMarginHorz?: number,
    extraMarginVert?: number,
    color?: number | string,
    startWithPage?: number,
    format?: string,
  ): void {
    pages.setPageNumbering(this.control, {
      position,
      font,
      extraMarginHorz,
      extraMarginVert,
      color,
      startWithPage,
      format,
    });
  }

  // Objects

  /**
   * Makes an object on top of the current page. A reference that is empty or taken is replaced by one like `acText1`.
   * @example const title = pdf.CreateObject(acObjectTypeText, 'Title');
   */
  CreateObject(type: number, reference?: string): acObject {
    return objects.createByProgram(this.control, type, reference);
  }

  /**
   * Deletes an object. With `canUndo` false, the history is forgotten.
   * @example pdf.DeleteObject('Title');
   */
  DeleteObject(reference: string | acObject, canUndo: Bool = true): void {
    objects.deleteObject(this.control, reference, booleanArgument('canUndo', canUndo));
  }

  /**
   * The object that a reference means, or null.
   * @example pdf.GetObjectByName('Title')?.Attribute('Text');
   */
  GetObjectByName(name: string): acObject | null {
    return objects.objectByName(this.control, name);
  }

  /**
   * The topmost object at a point of the current page, edges included, or null.
   * @example pdf.GetObjectXY(1440, 1440)?.Name;
   */
  GetObjectXY(x: number, y: number): acObject | null {
    return objects.objectAt(this.control, x, y);
  }

  /**
   * Puts an object into editing, and selects it. An empty reference ends editing.
   * @example pdf.ActivateObject('Title');
   */
  ActivateObject(reference: string | acObject = ''): void {
    objects.activate(
      this.control,
      reference === '' ? undefined : objects.onPage(this.control, this.control.resolve(reference)),
    );
  }

  /**
   * Adds a type of the host's own, and returns its id for `CreateObject`. Where the type is not registered, its
   * objects keep their look and their data.
   * @example
   * const bar = pdf.RegisterObjectType({
   *   name: 'Bar',
   *   attributes: { Level: 0.5 },
   *   draw: (canvas, object) =>
   *     canvas.rect(0, 0, canvas.width * Number(object.Attribute('Level')), canvas.height).fill(0xff),
   * });
   */
  RegisterObjectType(definition: ObjectTypeDefinition): number {
    return registerObjectType(this.control, definition);
  }

  // The selection

  /** The object that was selected first, or null. Setting it selects that object alone. */
  get SelectedObject(): acObject | null {
    return this.control.selection.count > 0 ? this.control.wrap(this.control.selection.objects[0]) : null;
  }

  set SelectedObject(value: acObject | string | null) {
    this.control.selection.replace(value ? [objects.onPage(this.control, this.control.resolve(value))] : []);
  }

  /** The number of selected objects. */
  get SelectedObjectCount(): number {
    return this.control.selection.count;
  }

  /**
   * Selects all the objects of the current page, or with false none.
   * @example pdf.SelectAllObjects(true);
   */
  SelectAllObjects(on: Bool = true): void {
    this.control.selection.replace(booleanArgument('on', on) ? objects.objectsOnPage(this.control) : []);
  }

  /**
   * Locks all the objects of the current page, or with false unlocks them.
   * @example pdf.LockAllObjects(true);
   */
  LockAllObjects(on: Bool = true): void {
    objects.setOnAll(this.control, objects.objectsOnPage(this.control), 'Locked', on);
  }

  /**
   * Sets an attribute, as one step, on each selected object that has it.
   * @example pdf.SetAttributeForMultipleSelection('TextColor', 0xff);
   */
  SetAttributeForMultipleSelection<Name extends AttributeName>(name: Name, value: AttributeInput<Name>): void {
    objects.setOnAll(this.control, this.control.selection.objects, name, value);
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
    if (value.length === 0) return readAttribute(this.control, target, name);
    return writeAttribute(this.control, target, name, value[0]);
  }

  /**
   * Like `ObjectAttribute`, with text both ways: booleans are 1 and 0, and colours are in hex.
   * @example pdf.ObjectAttributeStr('Pages[1]', 'Width');
   */
  ObjectAttributeStr(object: string | acObject, name: AttributeName): string;
  ObjectAttributeStr(object: string | acObject, name: AttributeName, value: string): void;
  ObjectAttributeStr(object: string | acObject, name: string, ...value: string[]): unknown {
    const target = this.control.resolve(object);
    if (value.length === 0) return readAttributeText(this.control, target, name);
    return writeAttribute(this.control, target, name, value[0]);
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
    return readPageText(this.control.document, integerArgument('The page', page) - 1).text;
  }

  // The view, commands and events

  /**
   * Has a viewer show everything anew, and raises the Refresh event.
   * @example pdf.Refresh();
   */
  Refresh(): void {
    this.control.announce({ kind: 'content' }, true);
  }

  /**
   * Like `Refresh`, for one object.
   * @example pdf.RedrawObject('Title');
   */
  RedrawObject(reference: string | acObject): void {
    navigation.redrawObject(this.control, this.control.resolve(reference));
  }

  /**
   * Like `Refresh`, for a part of the current page.
   * @example pdf.RedrawRect(0, 0, 2880, 1440);
   */
  RedrawRect(left: number, top: number, right: number, bottom: number): void {
    navigation.redrawRect(this.control, { left, top, right, bottom });
  }

  /**
   * Has a viewer scroll by so many pixels.
   * @example pdf.ScrollWindow(0, 100);
   */
  ScrollWindow(dx: number, dy: number): void {
    navigation.scrollWindow(this.control, dx, dy);
  }

  /**
   * Goes where the first bookmark with that title leads. The title may end with a tab and a hidden id.
   * @example pdf.ReachBookmark('Results');
   */
  ReachBookmark(title: string): void {
    navigation.reachBookmark(this.control, navigation.bookmarkTitled(this.control, textArgument('The title', title)));
  }

  /**
   * Arms the viewer's tool for a type of object, so that a person can draw one. It needs a viewer.
   * @example pdf.InsertObject(acObjectTypeLine);
   */
  InsertObject(type: number): void {
    armTool(this.control, integerArgument('The type', type));
  }

  /**
   * The type whose tool is armed, or 0.
   * @example pdf.ActiveTool() === acObjectTypeLine;
   */
  ActiveTool(): number {
    return this.control.view.tool;
  }

  /**
   * Does a command, an `acCommandTool…` constant. With nothing to work on, it does nothing. Tools and dialogs need a
   * viewer.
   * @example pdf.DoCommandTool(acCommandToolBold);
   */
  DoCommandTool(id: number): void {
    doCommand(this.control, id);
  }

  /**
   * A command's status, as a sum of `acCommandToolStatus…` bits.
   * @example button.disabled = !(pdf.UpdateCommandTool(acCommandToolPaste) & acCommandToolStatusEnabled);
   */
  UpdateCommandTool(id: number): number {
    return commandStatus(this.control, id);
  }

  /**
   * Adds a handler for an event. It gets the event's parameters, and sets `Continue` to steer.
   * @example pdf.on('SavePage', (event) => { event.Continue = event.PageNumber % 2; });
   */
  on<Name extends EventName>(name: Name, handler: EventHandler<Name>): this {
    this.control.events.add(name, handler);
    this.control.listen();
    return this;
  }

  /**
   * Removes a handler; without one, all of the event's.
   * @example pdf.off('SavePage', handler);
   */
  off<Name extends EventName>(name: Name, handler?: EventHandler<Name>): this {
    this.control.events.remove(name, handler);
    return this;
  }

  // Security

  /**
   * Encrypts with AES-256 from the next save on. `permissions` is -64 plus 4 to print, 8 to modify, 16 to copy and 32
   * to annotate and fill. With an empty user password the file opens unasked, with those rights.
   * @example pdf.Encrypt256('owner', 'user', -64 + 4);
   */
  Encrypt256(ownerPassword: string, userPassword?: string, permissions?: number): void {
    security.encrypt(this.control, 'aes-256', ownerPassword, userPassword, permissions);
  }

  /**
   * Like `Encrypt256`, with 128-bit RC4. It is not safe, and is for old readers.
   * @example pdf.Encrypt128('owner', 'user', -64 + 4);
   */
  Encrypt128(ownerPassword: string, userPassword?: string, permissions?: number): void {
    security.encrypt(this.control, 'rc4-128', ownerPassword, userPassword, permissions);
  }

  /**
   * Like `Encrypt256`, with 40-bit RC4. It is easily broken, and is for the oldest readers.
   * @example pdf.Encrypt('owner', 'user', -64 + 4);
   */
  Encrypt(ownerPassword: string, userPassword?: string, permissions?: number): void {
    security.encrypt(this.control, 'rc4-40', ownerPassword, userPassword, permissions);
  }

  /**
   * Saves without encryption from now on. The document must have been opened with the owner password.
   * @example pdf.RemoveEncryption();
   */
  RemoveEncryption(): void {
    this.control.document.service(Protection).remove();
  }

  /**
   * Puts a PFX file's certificate and key into a store of this control, and returns the signer's name.
   * @example const signer = pdf.AddCertificate('me.pfx', 'secret');
   */
  AddCertificate(pfx: FileInput, password?: string, storeName = 'My'): string {
    return security.addCertificate(this.control, pfx, password, storeName);
  }

  /**
   * Has the next save sign. Page -1 is the last; `flags` are as the Signature object's. After that save the control
   * holds the signed file, so get objects from it anew.
   * @example pdf.DigitalSignature(signer, 'Approved', '', 'Lyon', -1, 1440, 13000, 4000, 1200, 255);
   */
  DigitalSignature(
    signerName: string,
    reason?: string,
    imageFile?: FileInput,
    location?: string,
    page?: number,
    x?: number,
    y?: number,
    width?: number,
    height?: number,
    flags?: number,
  ): void {
    security.requestSignature(this.control, {
      signerName,
      reason,
      imageFile,
      location,
      page,
      x,
      y,
      width,
      height,
      flags,
    });
  }

  /**
   * Checks each signature of the file as it was opened.
   * @example pdf.VerifySignatures({ roots: ['root.pem'] }).every(({ trusted }) => trusted);
   */
  VerifySignatures(options?: security.VerifyOptions): security.SignatureStatus[] {
    return security.verifySignatures(this.control, options);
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

  /**
   * A new document that is one table, over as many pages as it needs. Its cells are `Cells[r,c]`.
   * @example pdf.InitTable(100, 3); pdf.ObjectAttribute('Cells[1,1]', 'Text', 'Name');
   */
  InitTable(rows = 4, columns = 3): void {
    reports.newTable(this.control, rows, columns);
  }

  /**
   * A new report, with the sections PageHeader, Detail, ReportFooter and PageFooter. Compiling prints Detail per record.
   * @example pdf.InitReport(); pdf.CreateObject(acObjectTypeField, 'Name').Attribute('Section', 'Detail');
   */
  InitReport(): void {
    reports.newReport(this.control);
  }

  /**
   * An Access, SQLite, CSV or JSON file, or an ODBC name or connection string. One that an opened file names is not
   * connected to until this is set again.
   */
  get DataSource(): string {
    return this.ObjectAttribute('Document', 'DataSource');
  }

  set DataSource(source: string) {
    this.ObjectAttribute('Document', 'DataSource', source);
  }

  /** The program's own records, in place of `DataSource`: any iterable of them, or `{ open(table) }` that gives one. */
  get DataSourceEx(): HostSource | null {
    return recordFeedOf(this.control.document).host ?? null;
  }

  set DataSourceEx(source: HostSource | null) {
    reports.setHostSource(this.control, source);
  }

  /** The table or view that records come from. */
  get DataTableOrView(): string {
    return this.ObjectAttribute('Document', 'DataTableOrView');
  }

  set DataTableOrView(table: string) {
    this.ObjectAttribute('Document', 'DataTableOrView', table);
  }

  /** Whether compiling has fetched the last record, or there is none. */
  get EOF(): boolean {
    return recordFeedOf(this.control.document).isAtEnd;
  }

  // Other makers' content

  /**
   * Selects and shows the next object that holds `text`. A font argument that is empty or 0 matches any font.
   * @example pdf.ReachText(acReachTextOptionStartNoCase, 'total');
   */
  ReachText(option: number, text: string, fontName?: string, fontSize?: number, bold?: Bool, italic?: Bool): boolean {
    return foreign.reachText(this.control, option, text, { fontName, fontSize, bold, italic }) !== undefined;
  }

  /**
   * Like `ReachText`, but returns the object's reference, or "" if there is none.
   * @example pdf.ObjectAttribute(pdf.ReachTextEx(acReachTextOptionStart, 'Draft'), 'TextColor', 0xff);
   */
  ReachTextEx(option: number, text: string, fontName?: string, fontSize?: number, bold?: Bool, italic?: Bool): string {
    return foreign.reachText(this.control, option, text, { fontName, fontSize, bold, italic })?.name ?? '';
  }

  /**
   * Replaces a text on every page, in its own style, and returns how often. Case is ignored unless `matchCase` is set.
   * @example pdf.ReplaceText('Acme Ltd', 'Acme plc', { matchCase: true });
   */
  ReplaceText(find: string, replacement: string, options?: foreign.ReplaceOptions): number {
    return foreign.replaceText(this.control, find, replacement, options);
  }

  /**
   * Regroups the pieces of other programs' text: 0 not at all, 1 into lines, 2 into paragraphs that reflow when they
   * are edited, 3 into tables too. No page looks different for it.
   * @example pdf.OptimizeDocument(2);
   */
  OptimizeDocument(level: number): void {
    editing().regroupText(this.control.document, integerArgument('level', level));
  }

  /**
   * Adds bookmarks for the headings from `startPage` on. `fonts` is a font string for each level, joined by ";". If it
   * is empty, larger and bolder text ranks higher.
   * @example pdf.AutoBookmarks(2, 'Arial,18,700;Arial,14,700', 1);
   */
  AutoBookmarks(levels = 3, fonts = '', startPage = 1): void {
    foreign.autoBookmarks(this.control, levels, fonts, startPage);
  }

  /**
   * Makes a link of each word that starts with one of `prefixes`, which are joined by ";".
   * @example pdf.AutoHyperlinks('https://;www.');
   */
  AutoHyperlinks(prefixes = ''): void {
    foreign.autoHyperlinks(this.control, prefixes);
  }

  // Exporting, importing and printing

  /**
   * Writes one page as `file`, or several as name1.jpg, name2.jpg… `level` is from 1 (smallest) to 9 (best). Like every
   * export, it returns the paths written.
   * @example pdf.ExportToJPeg('page.jpg', 150, 7);
   */
  ExportToJPeg(file: string, dpi = 150, level = 7, options?: exporting.ExportOptions): string[] {
    return exporting.toJpeg(this.control, file, dpi, level, options);
  }

  /**
   * Writes one file of all pages. `format` is 0 for colour, 1 for grey and 2 for black and white in Group 4.
   * @example pdf.ExportToTiff('fax.tif', 200, 2);
   */
  ExportToTiff(file: string, dpi = 150, format = 0, options?: exporting.ExportOptions): string[] {
    return exporting.toTiff(this.control, file, dpi, format, options);
  }

  /**
   * `option` is an `acHtmlExportOption…` constant: positioned like the pages, flowing, or a file for each page.
   * @example pdf.ExportToHTML('report.html', acHtmlExportOptionSinglePage);
   */
  ExportToHTML(file: string, option = 1, options?: exporting.ExportOptions): string[] {
    return exporting.toHtml(this.control, file, option, options);
  }

  /**
   * `option` is an `acRtfExportOption…` constant. With `acRtfExportOptionText` the file is plain text, and `useTabs`
   * parts its columns by tabs.
   * @example pdf.ExportToRTF('report.rtf', acRtfExportOptionFullRTF);
   */
  ExportToRTF(file: string, option = 1, useTabs: Bool = false, options?: exporting.ExportOptions): string[] {
    return exporting.toRtf(this.control, file, option, useTabs, options);
  }

  /**
   * Writes a workbook: .xlsx if the name ends so, else .xls. `flags` is a sum of `acExcelExport…` constants.
   * @example pdf.ExportToExcel('report.xlsx', acExcelExportOptionMultipleSheets);
   */
  ExportToExcel(file: string, flags = 0, options?: exporting.ExportOptions): string[] {
    return exporting.toExcel(this.control, file, flags, options);
  }

  /**
   * Appends an RTF file as editable pages, and returns how many.
   * @example pdf.ImportRTF('letter.rtf');
   */
  ImportRTF(file: FileInput): number {
    return importing.fromRtf(this.control, file);
  }

  /**
   * Appends a text in UTF-8, UTF-16 or Windows-1252 as editable pages, and returns how many.
   * @example pdf.ImportText('notes.txt', { font: 'Arial,11' });
   */
  ImportText(file: FileInput, options?: importing.ImportTextOptions): number {
    return importing.fromText(this.control, file, options);
  }

  /**
   * Prints the pages of PrintSequence, or all. "" is the default printer. With `PrintToFileName` the job is a PostScript
   * file; otherwise `prompt` leaves the printing to an attached viewer's dialog.
   * @example pdf.Print('office');
   */
  Print(printer?: string, prompt: Bool = false): void {
    printing.print(this.control, printer, booleanArgument('prompt', prompt));
  }

  /**
   * Starts a job, to which `PrintPage` adds pages of any documents. It cannot wait for a dialog, so `prompt` shows none.
   * @example pdf.StartPrint('office');
   */
  StartPrint(printer?: string, prompt: Bool = false): void {
    booleanArgument('prompt', prompt);
    printing.start(this.control, printer);
  }

  /**
   * Adds a page to the job, unless the PrintPage event skips it.
   * @example pdf.PrintPage(2);
   */
  PrintPage(page: number): void {
    printing.addPage(this.control, integerArgument('The page', page) - 1);
  }

  /**
   * Hands the job to the printer, or puts its file in place.
   * @example pdf.EndPrint();
   */
  EndPrint(): void {
    printing.end(this.control);
  }
}
