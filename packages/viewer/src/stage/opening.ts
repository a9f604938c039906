// From an address, a file or bytes to an open document, with what a person has to be asked or told on the way.
import { joinBytes } from '@platen/codecs';
import type { PDFCreactiveX } from '@platen/facade';
import { withParts } from '@platen/fonts';
import { Refusal } from '../messages';
import { labelled, showDialog } from '../widgets/dialog';
import { h } from '../widgets/dom';

/** An address, a file, or bytes, which must stay as they are while the document is open. */
export type DocumentSource = string | URL | Blob | Uint8Array | ArrayBuffer;

/** A file that is here sooner is not worth showing in part. */
const PATIENCE_MILLISECONDS = 150;

/** `fetch` and its streams fail with a TypeError, or with the reason of their signal. */
function networkError(error: unknown): never {
  throw error instanceof TypeError ? new Refusal('The file could not be fetched', { cause: error }) : error;
}

/** While the file arrives, the control shows what it can of it: the first page of one that is linearized. */
async function fetchBytes(control: PDFCreactiveX, url: string | URL, signal: AbortSignal): Promise<Uint8Array> {
  const response = await fetch(url, { signal }).catch(networkError);
  if (!response.ok || !response.body)
    throw new Refusal(`The server answered ${response.status} ${response.statusText}`.trim());
  const reader = response.body.getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let [given, isShown] = [0, false];
  const timer = setInterval(() => {
    if (isShown || signal.aborted || given === chunks.length) return;
    for (; given < chunks.length; given++) control.DataReceived(chunks[given]);
    isShown = control.PageReceived() > 0;
  }, PATIENCE_MILLISECONDS);
  try {
    for (;;) {
      const { value } = await reader.read().catch(networkError);
      if (!value) break;
      chunks.push(value);
    }
  } finally {
    clearInterval(timer);
  }
  return joinBytes(chunks);
}

function askPassword(parent: ParentNode, open: (password: string) => Promise<boolean>): Promise<boolean> {
  const input = h('input', { type: 'password', autocomplete: 'off' });
  return showDialog(parent, {
    title: 'Password needed',
    body: [h('p', {}, 'This document is protected. Enter its password to open it.'), labelled('Password', input)],
    action: 'Open',
    async accept() {
      if (await open(input.value)) return;
      input.select();
      throw new Refusal('That is not the password.');
    },
  });
}

/** Opens a document in a control, and asks for its password in `parent` if it needs one. @throws why it cannot */
export async function openSource(
  control: PDFCreactiveX,
  parent: ParentNode,
  source: DocumentSource,
  signal: AbortSignal,
) {
  const isAddress = typeof source === 'string' || source instanceof URL;
  const bytes = isAddress
    ? await fetchBytes(control, source, signal)
    : source instanceof Blob
      ? await source.arrayBuffer()
      : source;
  const open = (password?: string) => withParts(() => !signal.aborted && control.Open(bytes, password));
  if ((await open()) || signal.aborted) return;
  if (control.LastError?.code !== 'E_ACCESSDENIED') throw control.LastError;
  if (!(await askPassword(parent, open))) throw new Refusal('It needs a password');
}
