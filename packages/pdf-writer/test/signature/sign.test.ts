import { Dict, fromLatin1, PdfDocument, PdfString, type Ref, Stream } from '@platen/pdf-parser';
import { buildPdf, needs, onePage, runTool, scratchFile } from '@platen/test-corpus';
import { withXrefStream } from '@platen/test-corpus/xref-forms';
import t from 'tap';
import { ChangeSet, isSigned, type SaveOptions, saveToBytes } from '../../src';
import { type SignatureOptions, signToBytes } from '../../src/signature';
import { FORM, identityOf, latin1, qpdfComplaints, TOOLS, validForOpenssl, validForPoppler, verify } from './fixtures';

const form = buildPdf(FORM);
const byQpdf = (...flags: string[]) =>
  runTool('qpdf', ['--allow-weak-crypto', ...flags, scratchFile(form), '-']).stdout;

/** A table that lists none of the objects in its XRefStm: Poppler cannot read a catalog that the table calls free. */
function hybrid(): Buffer {
  const [, body, offset] = /(.*)startxref\n(\d+)/s.exec(latin1(withXrefStream(FORM))) ?? [];
  const table = `xref\n0 1\n0000000000 65535 f \ntrailer\n<< /Size ${FORM.length + 3} /Root 1 0 R /XRefStm ${offset} >>`;
  return Buffer.from(`${body}${table}\nstartxref\n${body.length}\n%%EOF\n`, 'latin1');
}

t.test('sign, fill a field, sign again', TOOLS, async (t) => {
  const first = identityOf('First', { key: 'rsa' });
  const second = identityOf('Second');
  const inputs: [string, Uint8Array, string?][] = [
    ['an xref table', form],
    ['an xref stream', withXrefStream(FORM)],
    ['a hybrid xref', hybrid()],
    ['a linearized file', byQpdf('--linearize', '--object-streams=generate')],
    ['RC4', byQpdf('--encrypt', 'user', 'owner', '128', '--use-aes=n', '--'), 'user'],
    ['AES-256', byQpdf('--object-streams=generate', '--encrypt', 'user', 'owner', '256', '--'), 'user'],
  ];
  for (const [name, original, password] of inputs) {
    await t.test(name, async (t) => {
      const signed = signToBytes(
        PdfDocument.open(original, { password }),
        { identity: first },
        { mode: 'incremental' },
      );
      const changes = ChangeSet.open(signed, { password });
      changes.update(changes.pages.get(0).annotations()[0].ref as Ref, { V: PdfString.fromText('Brno') });
      const filled = saveToBytes(changes, { mode: 'incremental' });
      const twice = signToBytes(PdfDocument.open(filled, { password }), { identity: second, reason: 'Schváleno' });

      t.ok(latin1(signed).startsWith(latin1(original)), 'the signed file starts with the original');
      t.ok(latin1(filled).startsWith(latin1(signed)) && latin1(twice).startsWith(latin1(filled)), 'and so on');
      const good = { intact: true, trusted: true };
      t.match(verify(twice, password), [
        { ...good, signer: 'First', fieldName: 'Signature2', coversWholeFile: false, signedLength: signed.length },
        { ...good, signer: 'Second', fieldName: 'Signature3', coversWholeFile: true, reason: 'Schváleno' },
      ]);
      t.equal(PdfDocument.open(twice, { password }).pages.get(0).annotations()[0].text('V'), 'Brno');
      t.equal(validForOpenssl(twice), 2);
      t.equal(validForPoppler(twice, password), 2);
      t.equal(qpdfComplaints(twice, password), '');
    });
  }
});

t.test('a signature is made in a rewrite of any kind', TOOLS, async (t) => {
  const identity = identityOf('Signer');
  const encryption = { cipher: 'aes-128', ownerPassword: 'owner' } as const;
  const saves: SaveOptions[] = [{}, { objectStreams: 'all' }, { encryption, objectStreams: 'all' }];
  for (const save of saves) {
    const file = signToBytes(PdfDocument.open(form), { identity }, save);
    t.match(verify(file), [{ intact: true, trusted: true, coversWholeFile: true }], JSON.stringify(save));
    t.same([validForOpenssl(file), validForPoppler(file)], [1, 1]);
    t.equal(qpdfComplaints(file), '');
  }
});

t.test('adbe.pkcs7.sha1 is written under Adobe.PPKMS', TOOLS, async (t) => {
  const options = { identity: identityOf('Signer', { key: 'rsa' }), subFilter: 'adbe.pkcs7.sha1' } as const;
  const file = signToBytes(PdfDocument.open(onePage('')), options);
  t.match(latin1(file), /\/Filter ?\/Adobe\.PPKMS/);
  t.match(verify(file), [{ subFilter: 'adbe.pkcs7.sha1', intact: true, trusted: true }]);
  t.equal(validForPoppler(file), 1);
});

t.test('unsaved edits are signed, and the document stays as it was', TOOLS, async (t) => {
  const changes = ChangeSet.open(form);
  changes.updateCatalog({ Lang: PdfString.fromText('cs') });
  const before = saveToBytes(changes);
  const options = {
    identity: identityOf('Signer', { key: 'rsa' }),
    time: new Date(Math.floor(Date.now() / 1000) * 1000),
  };
  const file = signToBytes(changes, options);
  const { catalog } = PdfDocument.open(file);
  t.same(saveToBytes(changes), before);
  t.same([isSigned(changes), isSigned(PdfDocument.open(file))], [false, true]);
  t.same(signToBytes(changes, options), file, 'with RSA the same time gives the same bytes');
  t.same(verify(file)[0].time, options.time);
  t.equal(catalog.text('Lang'), 'cs');
  const saved = catalog.dict('AcroForm');
  t.same([saved?.array('Fields')?.length, saved?.text('DA'), saved?.number('SigFlags')], [3, '0 g', 3]);
});

t.test('an appearance shows in its rectangle', needs('openssl', 'pdftoppm'), async (t) => {
  const identity = identityOf('Signer');
  const appearance = () => new Stream(Dict.of({ Subtype: 'Form', BBox: [0, 0, 1, 1] }), fromLatin1('0 0 1 1 re f'));
  const blackAt = (options: Partial<SignatureOptions>) => {
    const file = signToBytes(PdfDocument.open(form), { identity, appearance, ...options });
    t.match(verify(file), [{ fieldName: options.fieldName ?? 'Signature2', intact: true }]);
    const pixels = runTool('pdftoppm', ['-gray', '-r', '72', scratchFile(file)]).stdout.subarray(-100 * 100);
    return { upperRight: pixels[40 * 100 + 70] === 0, lowerLeft: pixels[80 * 100 + 30] === 0 };
  };
  t.same(blackAt({ rect: [90, 70, 50, 50] }), { upperRight: true, lowerLeft: false });
  t.same(blackAt({ fieldName: 'Signature1' }), { upperRight: false, lowerLeft: true }, 'a field that was waiting');
  t.same(blackAt({ appearance: undefined }), { upperRight: false, lowerLeft: false });
});

t.test('what cannot be signed is refused with the reason', TOOLS, async (t) => {
  const identity = identityOf('Signer');
  const sign = (options: object) => () => signToBytes(PdfDocument.open(form), { identity, ...options });
  t.throws(sign({ time: new Date(0) }), { name: 'CryptoError', code: 'certificate-dates' });
  const wrong = [
    { pageIndex: 1 },
    { fieldName: 'Town' },
    { fieldName: 'a.b' },
    { subFilter: 'x' },
    { time: new Date('') },
  ];
  for (const options of wrong) t.throws(sign(options), { name: 'PdfError', code: 'argument' }, Object.keys(options)[0]);
});
