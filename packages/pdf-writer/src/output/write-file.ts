import { AtomicFile } from './atomic-file.platform';
import type { Sink } from './output';

/**
 * Replaces the file at `path` all at once, by `content` or by what that function writes. The file keeps its mode, and
 * symbolic links are followed. If anything fails, the old file is left whole.
 * @throws PdfError `io`
 */
export function writeFileAtomically(path: string, content: Uint8Array | ((sink: Sink) => void)): void {
  const file = new AtomicFile(path);
  try {
    if (typeof content === 'function') content(file);
    else file.write(content);
    file.commit();
  } finally {
    file.abort();
  }
}
