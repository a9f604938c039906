import { isLinearized, listRevisions, type PdfDocument, type Security } from '@platen/pdf-parser';
import { isSigned, Permission, readMetadata } from '@platen/pdf-writer';
import type { CommandDefinition, CommonOptions } from '../command';
import { openDocument } from '../input';
import { printWarnings } from '../output';
import { paint, print, safe, toJson } from '../terminal';

function encryptionOf({ parameters, filters, access }: Security) {
  const allowed = Object.entries(Permission).filter(([, bit]) => parameters.permissions & bit);
  return {
    cipher: `${filters.forStrings.startsWith('aes') ? 'aes' : 'rc4'}-${parameters.keyBits}`,
    revision: parameters.revision,
    openedAs: access,
    permissions: allowed.map(([name]) => name.toLowerCase()),
  };
}

function describe(document: PdfDocument) {
  const { file, catalog } = document;
  const rounded = (points: number) => Math.round(points * 100) / 100;
  const pages = [...document.pages].map(({ width, height, rotate }) => ({
    width: rounded(width),
    height: rounded(height),
    rotate,
  }));
  return {
    version: document.version,
    bytes: file.source.length,
    pageCount: pages.length,
    ...readMetadata(document),
    encrypted: file.security !== undefined,
    encryption: file.security && encryptionOf(file.security),
    linearized: isLinearized(file),
    revisions: listRevisions(file).length,
    signed: isSigned(document),
    form: (catalog.dict('AcroForm')?.array('Fields')?.length ?? 0) > 0,
    tagged: catalog.has('StructTreeRoot'),
    pages,
    warnings: document.warnings,
  };
}

function sizesOf(pages: readonly { width: number; height: number }[]): string {
  const sizes = [...new Set(pages.map(({ width, height }) => `${width} x ${height} pt`))];
  return sizes.slice(0, 3).join(', ') + (sizes.length > 3 ? ` and ${sizes.length - 3} more` : '');
}

function run(path: string, options: CommonOptions): undefined {
  const info = describe(openDocument(path, options));
  if (options.json) return void print(toJson(info));
  const { encryption } = info;
  const rows = {
    Title: info.title,
    Author: info.author,
    Subject: info.subject,
    Keywords: info.keywords,
    Creator: info.creator,
    Producer: info.producer,
    Created: info.creationDate?.toISOString(),
    Modified: info.modificationDate?.toISOString(),
    Pages: info.pageCount,
    'Page size': sizesOf(info.pages),
    Version: info.version,
    Bytes: info.bytes,
    Revisions: info.revisions,
    Encrypted: encryption
      ? `${encryption.cipher}; users may: ${encryption.permissions.join(', ') || 'only read'}`
      : false,
    Linearized: info.linearized,
    Signed: info.signed,
    Form: info.form,
    Tagged: info.tagged,
  };
  for (const [label, value] of Object.entries(rows)) {
    const shown = typeof value === 'boolean' ? (value ? 'yes' : 'no') : value;
    if (shown !== undefined && shown !== '') print(`${paint('bold', `${label}:`.padEnd(12))}${safe(String(shown))}`);
  }
  printWarnings(info.warnings, options);
}

export const command: CommandDefinition = {
  summary: "Shows a file's pages, metadata and security",
  examples: [['platen info report.pdf --json', "The same with every page's size, for a program"]],
  declare: (command) => command.argument('<file>'),
  run,
};
