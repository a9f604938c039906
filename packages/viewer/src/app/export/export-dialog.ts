import { acFileSaveAll } from '@platen/facade';
import { withParts } from '@platen/fonts';
import { parsePages } from '../../dialogs/print-dialog';
import { Refusal } from '../../messages';
import { dropDown, labelled, showDialog } from '../../widgets/dialog';
import { h } from '../../widgets/dom';
import { download } from '../../widgets/files';
import type { App } from '../app';
import { FORMATS } from './formats';
import type { ExportedFile, ExportNews, ExportOrder } from './main';

/** The document as it is now. Making this copy does not count as saving. */
function copyOf({ control }: App): Uint8Array {
  const { Modified, IncrementalSave } = control;
  control.IncrementalSave = false;
  try {
    return control.SaveToBytes(acFileSaveAll);
  } finally {
    Object.assign(control, { IncrementalSave, Modified });
  }
}

function exportIn(worker: Worker, order: ExportOrder, progress: HTMLProgressElement): Promise<ExportedFile> {
  return new Promise((resolve, reject) => {
    worker.onerror = () => reject(new Refusal('The worker that exports could not be started.'));
    worker.onmessage = ({ data }: MessageEvent<ExportNews>) => {
      if ('progress' in data) progress.value = data.progress;
      else if ('file' in data) resolve(data.file);
      else reject(new Refusal(data.error));
    };
    worker.postMessage(order);
  });
}

/** Asks what to export, and downloads it. Closing the dialog ends the work. */
export async function showExportDialog(app: App): Promise<void> {
  const { PageCount } = app.control;
  const format = dropDown(FORMATS.map(({ label, extension }, index) => [index, `${label} (.${extension})`]));
  const range = h('input', { type: 'text', value: PageCount > 1 ? `1-${PageCount}` : '1' });
  const progress = h('progress', { hidden: true, ariaLabel: 'Exporting' });
  const worker = new Worker(new URL('./export-worker.js', import.meta.url), { type: 'module' });
  const accept = async () => {
    const pages = parsePages(range.value, PageCount);
    const stem = app.files.name.replace(/\.pdf$/i, '');
    progress.hidden = false;
    const bytes = await withParts(() => copyOf(app));
    const order = { bytes, password: app.viewer.password, format: format.selectedIndex, stem, pages };
    const file = await exportIn(worker, order, progress).finally(() => (progress.hidden = true));
    download(file.name, file.bytes);
  };
  const body = [labelled('Format', format), labelled('Pages', range), progress];
  await showDialog(app.root, { title: 'Export', body, action: 'Export', accept });
  worker.terminate();
}
