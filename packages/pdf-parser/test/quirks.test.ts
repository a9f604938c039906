import { scratchFile } from '@platen/test-corpus';
import { fileQuirks, QUIRK_CONTENTS } from '@platen/test-corpus/file-quirks';
import t from 'tap';
import { fileSource, PdfDocument, toLatin1 } from '../src';

for (const { name, reason, bytes, warning } of fileQuirks()) {
  t.test(`${name}: ${reason}`, async (t) => {
    for (const input of [bytes, fileSource(scratchFile(bytes))]) {
      const document = PdfDocument.open(input);
      t.equal(document.pages.count, 2);
      t.same(
        [0, 1].map((index) => toLatin1(document.pages.get(index).contents()[0].decode())),
        QUIRK_CONTENTS,
      );
      const codes = document.warnings.map(({ code }) => code);
      if (warning) t.ok(codes.includes(warning), `${warning} is among [${codes}]`);
      else t.same(codes, []);
      document.close();
    }
  });
}
