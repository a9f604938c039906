import { acFileSaveAll, PDFCreactiveXError } from '@platen/facade';
import { withParts } from '@platen/fonts';
import type { DocumentSource } from '../stage/opening';
import { showDialog } from '../widgets/dialog';
import { h } from '../widgets/dom';
import { chooseFile, download, readFile } from '../widgets/files';
import type { App } from './app';

const PDF = 'application/pdf,.pdf';

/** Opening and saving. A file is read in the browser, and saved as a download. */
export class Files {
  /** Of the open document; empty while there is none. */
  name = '';
  /** Whether anything has been opened, or tried. */
  isStarted = false;

  constructor(private readonly app: App) {
    addEventListener('beforeunload', (event) => {
      void app.viewer.commit();
      if (app.control.Modified) event.preventDefault();
    });
    addEventListener('dragover', (event) => this.onDrag(event, true));
    addEventListener('dragleave', (event) => this.onDrag(event, event.relatedTarget !== null));
    addEventListener('drop', async (event) => {
      const file = event.dataTransfer?.files[0];
      this.onDrag(event, false);
      if (file && (await this.mayDiscard())) await this.open(file, file.name);
    });
  }

  async choose(): Promise<void> {
    const file = (await this.mayDiscard()) && (await chooseFile(PDF));
    if (file) await this.open(file, file.name);
  }

  openAddress(address: string): Promise<void> {
    // As a query's value, a name is decoded with no error for a stray per cent sign.
    const last = address.replace(/[?#].*/s, '').replace(/.*\//s, '');
    return this.open(address, new URLSearchParams(`name=${last}`).get('name') || 'document.pdf');
  }

  async create(): Promise<void> {
    if (!(await this.mayDiscard())) return;
    this.app.control.InitBlank();
    this.isStarted = true;
    this.adopt('Untitled.pdf');
  }

  save(option: number = acFileSaveAll): Promise<void> {
    const { control } = this.app;
    return this.app.attempt('The document cannot be saved', async () => {
      const wasModified = control.Modified;
      const bytes = await this.savedBytes(option);
      if (!bytes) return;
      download(this.name, bytes, 'application/pdf');
      // A copy without the design data cannot be edited as before, so it does not count as saving.
      control.Modified = wasModified && option !== acFileSaveAll;
    });
  }

  append(): Promise<void> {
    return this.withChosenPdf('The pages cannot be added', (bytes) => this.app.control.Append(bytes));
  }

  /** Lays another PDF beneath the pages. */
  chooseTemplate(): Promise<void> {
    const { control } = this.app;
    return this.withChosenPdf('The template cannot be opened', (bytes) => {
      control.TemplateMode = true;
      const isOpen = control.Open(bytes);
      Object.assign(control, { TemplateMode: false, TemplateRepeat: true, TemplateVisible: true });
      if (!isOpen) throw control.LastError;
      control.Modified = true;
    });
  }

  /** A signed file is appended to. One that cannot be, such as a damaged one, is rewritten if the person agrees. */
  private async savedBytes(option: number): Promise<Uint8Array | undefined> {
    const { control, root } = this.app;
    try {
      return await withParts(() => control.SaveToBytes(option));
    } catch (error) {
      if (!(control.IncrementalSave && error instanceof PDFCreactiveXError && error.code === 'E_FAIL')) throw error;
    }
    const body = [h('p', {}, 'The changes cannot be added to this file as it is. Rewriting it ends its signatures.')];
    const title = 'Save without the signatures?';
    if (!(await showDialog(root, { title, body, action: 'Save', isDestructive: true }))) return undefined;
    control.IncrementalSave = false;
    return this.savedBytes(option);
  }

  private async withChosenPdf(failure: string, use: (bytes: Uint8Array) => void): Promise<void> {
    const file = await chooseFile(PDF);
    if (file) await this.app.attempt(failure, async () => use((await readFile(file)).bytes));
  }

  private async open(source: DocumentSource, name: string): Promise<void> {
    this.isStarted = true;
    this.app.updateSoon();
    if (await this.app.viewer.open(source)) this.adopt(name);
  }

  private adopt(name: string): void {
    const { app } = this;
    this.name = name;
    app.fitPage();
    app.updateSoon();
    queueMicrotask(() => app.viewer.focus());
  }

  private async mayDiscard(): Promise<boolean> {
    await this.app.viewer.commit();
    if (!this.app.control.Modified) return true;
    const body = [h('p', {}, `${this.name} has changes that have not been saved. They will be lost.`)];
    return showDialog(this.app.root, { title: 'Discard your changes?', body, action: 'Discard', isDestructive: true });
  }

  private onDrag(event: DragEvent, isOver: boolean): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    this.app.root.classList.toggle('drop-target', isOver);
  }
}
