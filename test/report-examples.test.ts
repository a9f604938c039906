import { join } from 'node:path';
import { needs, passesQpdf, runTool, scratchFolder } from '@platen/test-corpus';
import t from 'tap';

/** What Poppler reads on each page of each example's file. */
const EXAMPLES = {
  invoice: [/Envelopes.* 1000 +0.21 +210.00.*Net +€ 938.00.*Total +€ 1,125.60\s+Payable/s],
  'sales-report': [
    /^Sales.*2 Jan 2024 +North +Paper +1 +\$12.50.*This page: \$16,069.70\s+Page 1 of 2/s,
    /^Sales.*Total of 60 sales +406 +\$26,562.90.*North +East +South +West.*This page: \$10,493.20/s,
  ],
  'mail-merge': [
    /Example Café.*01067 Sampletown.*31 January 2025.*€ 1,250.50/s,
    /Specimen & Co.*settled/s,
    /€ 80.00 in your favour/,
  ],
};

for (const [name, expected] of Object.entries(EXAMPLES)) {
  t.test(name, needs('pdftotext', 'qpdf'), async (t) => {
    const path = join(scratchFolder(), 'out.pdf');
    t.equal(runTool(process.execPath, ['--import', 'tsx', join(__dirname, `../examples/${name}.ts`), path]).status, 0);
    t.ok(passesQpdf(path));
    const pages = runTool('pdftotext', ['-layout', path, '-']).text.split('\f').slice(0, -1);
    t.equal(pages.length, expected.length);
    for (const [index, pattern] of expected.entries()) t.match(pages[index], pattern);
  });
}
