import { PDFDocument } from 'pdf-lib';
import { type Engine, type Input, TITLE } from '../engine';

// Unless told not to, pdf-lib yields to the event loop as it works.
const load = ({ bytes }: Input) =>
  PDFDocument.load(bytes, { parseSpeed: Infinity, updateMetadata: false, ignoreEncryption: true });

export const start = (): Engine => ({
  open: async (input) =>
    (await load(input)).getPages().reduce((sum, page) => sum + page.getWidth() + page.getHeight(), 0),
  async save(input) {
    const pdf = await load(input);
    pdf.setTitle(TITLE);
    return (await pdf.save({ objectsPerTick: Infinity, useObjectStreams: false, updateFieldAppearances: false }))
      .length;
  },
});
