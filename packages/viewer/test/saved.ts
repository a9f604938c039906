// What the browser saves, as other tools read it.
import { readFileSync } from 'node:fs';
import { runTool, scratchFile } from '@platen/test-corpus';
import type { Page } from 'playwright-core';

/** The bytes of the download that `action` starts. */
export async function downloaded(page: Page, action: () => Promise<unknown>): Promise<Buffer> {
  const [download] = await Promise.all([page.waitForEvent('download'), action()]);
  return readFileSync(await download.path());
}

/** Saves with the keyboard, has qpdf check the download, and gives its path. */
export async function save(page: Page): Promise<string> {
  const path = scratchFile(await downloaded(page, () => page.keyboard.press('Control+s')));
  const { status, text } = runTool('qpdf', ['--check', path]);
  if (status !== 0) throw new Error(text);
  return path;
}

export const textOf = (path: string) => runTool('pdftotext', [path, '-']).text.replace(/\s+/g, ' ');
