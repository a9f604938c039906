// The files that the documentation's samples read.
import { readFileSync } from 'node:fs';
import { acFileSaveAll, acObjectTypeField, PDFCreactiveX } from '@platen/facade';
import { builtinFace } from '@platen/fonts';
import { standaloneFont } from '@platen/fonts/subset';
import { buildPdf, runTool, scratchFile, stream } from '@platen/test-corpus';
import { makeCertificate, makePfx } from '@platen/test-corpus/certificates';
import { sqliteFile } from '@platen/test-corpus/databases';
import { buildForm, buttonLooks, widget } from '@platen/test-corpus/forms';

/** The programs that make the inputs. */
export const TOOLS = ['openssl', 'opj_compress'];
export const PASSWORD = 'secret';

/** Five pages, each with some text and a picture. */
function offer(): Buffer {
  const pages = [5, 6, 7, 8, 9];
  const text = 'BT /F1 12 Tf 72 720 Td (Draft of the prices for 2025) Tj 0 -60 Td (Payment is due on delivery.) Tj ET';
  return buildPdf([
    '<< /Type /Catalog /Pages 2 0 R >>',
    `<< /Type /Pages /Kids [${pages.map((page) => `${page} 0 R`).join(' ')}] /Count ${pages.length} /MediaBox [0 0 612 792] >>`,
    stream('', `${text} q 50 0 0 50 72 500 cm BI /W 1 /H 1 /BPC 8 /CS /G ID x EI Q`),
    '<< /Font << /F1 << /Type /Font /Subtype /Type1 /BaseFont /Helvetica >> >> >>',
    ...pages.map(() => '<< /Type /Page /Parent 2 0 R /Contents 3 0 R /Resources 4 0 R >>'),
  ]);
}

const form = () =>
  buildForm([
    widget('10 160 190 190', '/FT /Tx /T (city)'),
    widget('10 120 30 140', `/FT /Btn /T (agreed) ${buttonLooks('Yes')}`),
  ]);

function jpeg2000(): Buffer {
  const gray = scratchFile(`P5\n64 64\n255\n${'x'.repeat(64 * 64)}`, 'scan.pgm');
  runTool('opj_compress', ['-i', gray, '-o', `${gray}.jp2`]);
  return readFileSync(`${gray}.jp2`);
}

const shop = () => sqliteFile('CREATE TABLE Orders (Units, Price); INSERT INTO Orders VALUES (2, 1.5), (3, 4)');

function design(): Uint8Array {
  const pdf = new PDFCreactiveX();
  pdf.CreateObject(acObjectTypeField, 'Amount').Attribute('Text', '=Orders.Units * Orders.Price');
  return pdf.SaveToBytes(acFileSaveAll);
}

/** Each file's content, under its name. */
export function sampleInputs(): Map<string, Uint8Array | string> {
  const root = makeCertificate('Root', { authority: true });
  const inputs: [names: string, content: Uint8Array | string][] = [
    ['input.pdf in.pdf offer.pdf report.pdf appendix.pdf contract.pdf huge.pdf', offer()],
    ['form.pdf', form()],
    ['design.pdf', design()],
    ['signer.pfx me.pfx', makePfx(makeCertificate('Signer', { issuer: root }), PASSWORD)],
    ['root.pem', root.pem],
    ['font.ttf Inter.ttf', standaloneFont(builtinFace('Arimo-Regular').sfnt)],
    ['scan.jp2', jpeg2000()],
    ['shop.sqlite', readFileSync(shop())],
    ['orders.csv', 'Customer,Units,Unit price\nExample Café,2,1.50\nSpecimen & Co,3,4.25\n'],
    ['letter.rtf', '{\\rtf1\\ansi Dear customer,\\par}'],
    ['notes.txt', 'Notes\n'],
  ];
  return new Map(inputs.flatMap(([names, content]) => names.split(' ').map((name) => [name, content])));
}
