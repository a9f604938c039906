// The worker for one export. It has a control of its own, so the window stays alive and the export can be cancelled.
import { PDFCreactiveX, PDFCreactiveXError } from '@platen/facade';
import { withParts } from '@platen/fonts';
import { zipSync } from 'fflate';
import { FORMATS } from './formats';

export interface ExportOrder {
  readonly bytes: Uint8Array;
  readonly password: string;
  /** An index into `FORMATS`. */
  readonly format: number;
  /** The file's name, without its extension. */
  readonly stem: string;
  readonly pages: readonly number[];
}

export interface ExportedFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export type ExportNews = { readonly progress: number } | { readonly file: ExportedFile } | { readonly error: string };

const tell = (news: ExportNews) => postMessage(news);

/** An export of several files comes as a ZIP archive. */
async function exported({ bytes, password, format, stem, pages }: ExportOrder): Promise<ExportedFile> {
  const { extension, write } = FORMATS[format];
  const control = new PDFCreactiveX();
  const into = new Map<string, Uint8Array>();
  const onProgress = (done: number, all: number) => tell({ progress: done / all });
  if (!(await withParts(() => control.Open(bytes, password)))) throw control.LastError;
  await control.Preload(pages);
  await withParts(() => write(control, `${stem}.${extension}`, { into, pages, onProgress }));
  if (into.size > 1) return { name: `${stem}.zip`, bytes: zipSync(Object.fromEntries(into), { level: 0 }) };
  const [[name, only]] = into;
  return { name, bytes: only };
}

addEventListener('message', async ({ data }: MessageEvent<ExportOrder>) => {
  try {
    tell({ file: await exported(data) });
  } catch (error) {
    tell({ error: error instanceof Error ? error.message : String(error) });
    if (!(error instanceof PDFCreactiveXError)) throw error;
  }
});
