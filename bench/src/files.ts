import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFile } from '@platen/test-corpus';
import { drawingPdf, photoPdf, prosePdf } from '@platen/test-corpus/workloads';
import type { BenchFile } from './protocol';

interface ManifestEntry {
  readonly id: string;
  readonly password?: string;
  readonly bench?: boolean;
}

export function generatedFiles(): BenchFile[] {
  const made = { prose: prosePdf(40), drawing: drawingPdf(5000), photo: photoPdf(1200, 900) };
  return Object.entries(made).map(([name, bytes]) => ({ name, path: scratchFile(bytes, `${name}.pdf`), password: '' }));
}

/** The files that a folder's manifest.json marks `bench`, or all that it lists; without one, every PDF in the folder. */
export function corpusFiles(folder: string, all: boolean): BenchFile[] {
  const manifest = join(folder, 'manifest.json');
  if (!existsSync(manifest)) {
    return readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((name) => /\.pdf$/i.test(name))
      .map((name) => ({ name, path: join(folder, name), password: '' }));
  }
  const entries: ManifestEntry[] = JSON.parse(readFileSync(manifest, 'utf8'));
  return entries
    .filter(({ bench }) => all || bench)
    .map(({ id, password = '' }) => ({ name: id, path: join(folder, 'pdf', `${id}.pdf`), password }));
}
