import { signCms } from '@platen/crypto/cms';
import { type DictChanges, memorySource, PdfDocument, PdfString } from '@platen/pdf-parser';
import { buildPdf, onePage } from '@platen/test-corpus';
import t from 'tap';
import { ChangeSet, saveToBytes } from '../../src';
import { signToBytes, verifySignatures } from '../../src/signature';
import { FORM, identityOf, latin1, TOOLS, verify } from './fixtures';

t.test('a signed file', TOOLS, async (t) => {
  const identity = identityOf('Signer');
  const signed = signToBytes(PdfDocument.open(buildPdf(FORM)), { identity, reason: 'Approved' });
  const text = latin1(signed);
  const edited = (from: string | RegExp, to: string) => Buffer.from(text.replace(from, to), 'latin1');
  const updated = (entries: DictChanges) => {
    const changes = ChangeSet.open(signed);
    const [{ ref }] = changes.dictsOfType('Sig');
    if (ref) changes.update(ref, entries);
    return saveToBytes(changes, { mode: 'incremental' });
  };

  t.test('is trusted only with its root', async (t) => {
    t.match(verifySignatures(PdfDocument.open(signed)), [{ signer: 'Signer', intact: true, trusted: false }]);
    t.match(verify(signed), [{ trusted: true, coversWholeFile: true, signedLength: signed.length }]);
  });

  t.test('is not intact after one byte changes', async (t) => {
    for (const file of [edited('9 9 l', '9 8 l'), edited('Approved', 'Approves'), edited('%%EOF\n', '%%EOF\r')]) {
      t.match(verify(file), [{ intact: false, trusted: false, problem: { code: 'mismatch' } }]);
    }
  });

  t.test('is not covered whole after bytes are added at either end', async (t) => {
    for (const file of [edited(/$/, '% more\n'), edited(/^/, 'Content-Type: application/pdf\r\n\r\n')]) {
      t.match(verify(file), [{ intact: true, coversWholeFile: false }]);
    }
  });

  t.test('is not intact after a rewrite', async (t) => {
    t.match(verify(saveToBytes(ChangeSet.open(signed), { objectStreams: 'all' })), [
      { signer: 'Signer', intact: false },
    ]);
  });

  t.test('is read from a source that is not in memory', async (t) => {
    const { length, read } = memorySource(signed);
    t.match(verifySignatures(PdfDocument.open({ length, read })), [{ intact: true }]);
  });

  t.test('does not vouch for details that were put in later', async (t) => {
    const [report] = verify(updated({ Reason: PdfString.fromText('Refused'), M: PdfString.fromText('D:1999') }));
    t.same([report.intact, report.coversWholeFile, report.reason, report.time], [true, false, undefined, undefined]);
  });

  t.test('is reported, not passed over, when its dictionary is spoiled', async (t) => {
    const ranges = [null, [], [0, 9], [0, -1, 5, 5], [0, 1.5, 9, 9], [0, 9, 1, 9], [0, 9, 99, 1e12]];
    const spoiled = [...ranges.map((ByteRange) => ({ ByteRange })), { Contents: null }];
    for (const entries of spoiled) t.match(verify(updated(entries)), [{ intact: false, coversWholeFile: false }]);
    t.match(verify(updated({ SubFilter: 'adbe.x509.rsa_sha1' })), [
      { intact: false, problem: { code: 'unsupported' } },
    ]);
  });

  t.test('needs a byte range that leaves out only the signature', async (t) => {
    const [blank, start, end, rest] = /(?<=ByteRange ?)\[0 (\d+) (\d+) (\d+)\] */.exec(text) ?? [];
    const [gapStart, gapEnd, restLength] = [start, end, rest].map(Number);
    const signedOver = (range: number[]) => {
      const file = edited(blank ?? '', `[${range.join(' ')}]`.padEnd(blank?.length ?? 0));
      const parts = [0, 2].map((index) => file.subarray(range[index], range[index] + range[index + 1]));
      const digits = Buffer.from(signCms(identity, parts)).toString('hex');
      file.write(digits.padEnd(gapEnd - gapStart - 2, '0'), gapStart + 1, 'latin1');
      return verify(file)[0].intact;
    };
    t.ok(signedOver([0, gapStart, gapEnd, restLength]));
    t.notOk(signedOver([0, gapStart, gapEnd + 20, restLength - 20]), 'a gap that is longer');
    t.notOk(signedOver([0, gapStart - 1, gapEnd, restLength]), 'a gap that starts earlier');
    t.notOk(signedOver([9, gapStart - 9, gapEnd, restLength]), 'a range that skips the start');
  });
});

t.test('usage rights and unsigned fields are not listed', async (t) => {
  const rights = '/Perms << /UR3 << /Type /Sig /ByteRange [0 1 2 3] /Contents <00> >> >>';
  const file = onePage('', {
    catalog: `${rights} /AcroForm << /Fields [5 0 R] >>`,
    objects: ['<< /FT /Sig /T (a) >>'],
  });
  t.same(verify(file), []);
});

t.test('a field is found once, by its full name, in a tree with a cycle', async (t) => {
  const objects = [
    '<< /T (a) /FT /Sig /Kids [6 0 R 5 0 R] >>',
    '<< /T (b) /V 8 0 R /Kids [7 0 R] >>',
    '<< /Subtype /Widget /V 8 0 R >>',
    '<< /Contents <00> >>',
  ];
  const reports = verify(onePage('', { catalog: '/AcroForm << /Fields [5 0 R 6 0 R 9] >>', objects }));
  t.same(
    reports.map(({ fieldName, intact }) => [fieldName, intact]),
    [['a.b', false]],
  );
});
