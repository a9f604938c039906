// Outside programs (qpdf, Poppler, MuPDF, OpenSSL) that check what the engine writes.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, isAbsolute, join } from 'node:path';

function isPresent(tool: string): boolean {
  if (isAbsolute(tool)) return existsSync(tool);
  const folders = (process.env.PATH ?? '').split(delimiter);
  return folders.some((folder) => existsSync(join(folder, tool)) || existsSync(join(folder, `${tool}.exe`)));
}

/**
 * Options for a tap test that needs outside programs or files: `t.test('name', needs('qpdf'), …)`.
 * Where one is missing the test is skipped and says why; with CI set, that is a failure.
 */
export function needs(...tools: string[]): { skip?: string } {
  const missing = tools.filter((tool) => !isPresent(tool)).join(', ');
  if (!missing) return {};
  if (process.env.CI) throw new Error(`Not installed, and CI is set: ${missing}`);
  return { skip: `not installed: ${missing}` };
}

export interface ToolResult {
  status: number | null;
  stdout: Buffer;
  /** Standard output, then standard error. */
  text: string;
}

export function runTool(tool: string, args: readonly string[], input?: Uint8Array): ToolResult {
  const { error, status, stdout, stderr } = spawnSync(tool, args, { input, maxBuffer: 1 << 30 });
  if (error) throw error;
  return {
    status,
    stdout,
    get text() {
      return `${stdout}${stderr}`;
    },
  };
}

let scratchRoot: string | undefined;

/** A new empty folder, removed when the process ends. */
export function scratchFolder(): string {
  if (!scratchRoot) {
    const root = mkdtempSync(join(tmpdir(), 'platen-'));
    process.on('exit', () => rmSync(root, { recursive: true, force: true }));
    scratchRoot = root;
  }
  return mkdtempSync(join(scratchRoot, 'case-'));
}

/** Writes `data` to a file that is removed when the process ends, and returns its path. */
export function scratchFile(data: Uint8Array | string, name = 'input.pdf'): string {
  const path = join(scratchFolder(), name);
  writeFileSync(path, data);
  return path;
}

/** Whether `qpdf --check` finds nothing wrong with a file, given by its bytes or its path. */
export function passesQpdf(file: Uint8Array | string, ...flags: string[]): boolean {
  return runTool('qpdf', ['--check', ...flags, typeof file === 'string' ? file : scratchFile(file)]).status === 0;
}
