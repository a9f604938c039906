import { PDF } from '@libpdf/core';
import { type Engine, type Input, TITLE } from '../engine';

const load = ({ bytes, password }: Input) => PDF.load(bytes, { credentials: password });

export const start = (): Engine => ({
  open: async (input) => (await load(input)).getPages().reduce((sum, page) => sum + page.width + page.height, 0),
  // Without an edit LibPDF would hand its input back.
  async save(input) {
    const pdf = await load(input);
    pdf.setTitle(TITLE);
    return (await pdf.save()).length;
  },
});
