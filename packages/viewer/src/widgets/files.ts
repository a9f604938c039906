import type { FileValue } from '@platen/objects';
import { h } from './dom';

/** Asks for a file with the browser's own dialog. */
export function chooseFile(accept = ''): Promise<File | undefined> {
  return new Promise((resolve) => {
    const input = h('input', { type: 'file', accept, oncancel: () => resolve(undefined) });
    input.onchange = () => resolve(input.files?.[0]);
    input.click();
  });
}

export async function readFile(file: File): Promise<FileValue> {
  return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
}

/** A browser starts a download some time after the click. */
const URL_LIFETIME = 60_000;

export function download(name: string, bytes: Uint8Array, type = 'application/octet-stream'): void {
  const href = URL.createObjectURL(new Blob([bytes as BlobPart], { type }));
  h('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), URL_LIFETIME);
}
