// A page as a word processor would write it, for the parts that find lines, paragraphs and tables, and edit them.
import { type ObjectBody, pageObjects, stream } from '@platen/test-corpus';

const font = (name: string) => `<< /Subtype /Type1 /BaseFont /${name} /Encoding /WinAnsiEncoding >>`;

const HEADING = '/Span << /ActualText (Some words) >> BDC BT /B 14 Tf 10 182 Td (Some words) Tj ET EMC';
const COLUMNS = `BT /F 6 Tf 7 TL 10 170 Td [(The first wo) 20 (rds of a para-)] TJ T* (graph that goes on and on) Tj
1 0 (and ends with words.) " 0 -12 TD (\\225 www.example.org words) Tj ET
q 105 140 90 40 re W n BT /F 6 Tf 0 0 1 rg 1 0 0 1 110 170 Tm (A second column of) Tj 0 -7 Td (words, m) Tj 2 Ts (2) Tj ET Q`;
const RULES = '0.5 w 10 90 120 30 re S 10 105 m 130 105 l S 70 90 m 70 120 l S 0.9 g 10 105 60 15 re f 0 g';
const CELLS = `BT /F 6 Tf 14 110 Td (Name) Tj 60 0 Td (Sum) Tj -60 -15 Td (words) Tj 60 0 Td (1,234.50) Tj
-60 -20 Td [(Day) -6000 (Share) -6000 (Rest)] TJ 0 -8 Td [(1.2.2024) -3900 (12%) -6700 (\\(3\\))] TJ
0 -8 Td [(2.2.2024) -3900 (14%) -6700 (4)] TJ ET`;
const FIGURES = `q 30 0 0 20 150 95 cm /I Do Q q 1 0 0 1 10 10 cm /X Do 0.7 0.7 -0.7 0.7 90 0 cm /X Do Q
150 20 m 170 40 190 40 190 20 c h B BT /F 6 Tf 0 1 -1 0 195 50 Tm (Upright words) Tj ET`;

export const article = (): ObjectBody[] =>
  pageObjects([HEADING, COLUMNS].join('\n'), {
    size: [200, 200],
    resources: '/Font << /F 5 0 R /B 6 0 R >> /XObject << /I 7 0 R /X 8 0 R >>',
    page: '/Contents [4 0 R 9 0 R 10 0 R] /Rotate 0 /CropBox [2 2 198 198] /Annots [11 0 R]',
    objects: [
      font('Times-Roman'),
      font('Helvetica-Bold'),
      stream('/Subtype /Image /Width 2 /Height 1 /ColorSpace /DeviceGray /BitsPerComponent 8', 'A~'),
      stream('/Subtype /Form /BBox [0 0 60 20] /Matrix [1 0 0 1 0 0]', 'BT /F 6 Tf 2 5 Td (Shared words) Tj ET'),
      stream('', `${RULES}\n${CELLS}`),
      stream('', FIGURES),
      '<< /Subtype /Link /Rect [10 140 90 150] /A << /S /URI /URI (https://example.org/) >> >>',
    ],
  });
