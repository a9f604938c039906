// Makes a contract, signs it, and verifies the result:
//   PFX_PASSWORD=… npx tsx examples/signed-contract.ts CERTIFICATE.pfx OUTPUT.pdf
import { acFileSaveView, acObjectTypeText, PDFCreactiveX } from '@platen/facade';

const [certificate, output = 'contract.pdf'] = process.argv.slice(2);

const pdf = new PDFCreactiveX({ paper: 'A4' });
pdf.ObjectAttribute('Document', 'Title', 'Supply agreement');

function write(text: string, font: string, top: number): void {
  const object = pdf.CreateObject(acObjectTypeText);
  object.Attribute('Left', 1440);
  object.Attribute('Top', top);
  object.Attribute('Right', pdf.PageWidth - 1440);
  object.Attribute('Bottom', top + 1440);
  object.Attribute('TextFont', font);
  object.Attribute('Text', text);
}

write('Supply agreement', 'Arial,22,700', 1440);
write(
  'The supplier delivers 500 reams of A4 paper on the first working day of each month. The buyer pays within ' +
    '30 days of each delivery. Either party may end this agreement by giving three months of notice in writing.',
  'Times New Roman,12',
  2400,
);

const signer = pdf.AddCertificate(certificate, process.env.PFX_PASSWORD);
pdf.DigitalSignature(signer, 'I accept these terms', '', 'Head office', -1, 1440, 4300, 4300, 1300, 255);
pdf.Save(output, acFileSaveView);

// After a save that signs, the control holds the signed file.
for (const { signer: name, intact } of pdf.VerifySignatures()) {
  console.log(`Wrote ${output}, signed by ${name}: ${intact ? 'intact' : 'not intact'}`);
}
