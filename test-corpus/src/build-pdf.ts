// Assembles small PDFs from source text. It shares no code with the engine, so it can vouch for the reader.

/** An object's source. Strings are Latin-1: one character is one byte. */
export type ObjectBody = string | Uint8Array;

const bytesOf = (body: ObjectBody) => (typeof body === 'string' ? Buffer.from(body, 'latin1') : body);

/** A stream object. `entries` is the inside of its dictionary, without /Length. */
export function stream(entries: string, data: ObjectBody): Buffer {
  const body = bytesOf(data);
  return Buffer.concat([`<< ${entries} /Length ${body.length} >>\nstream\n`, body, '\nendstream'].map(bytesOf));
}

/** A file with a classic xref table. `objects[0]` is object 1, the catalog. */
export function buildPdf(objects: readonly ObjectBody[], trailer = ''): Buffer {
  const parts = [bytesOf('%PDF-1.7\n%\xe2\xe3\xcf\xd3\n')];
  let offset = parts[0].length;
  let table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  objects.forEach((body, index) => {
    const part = Buffer.concat([`${index + 1} 0 obj\n`, body, '\nendobj\n'].map(bytesOf));
    table += `${String(offset).padStart(10, '0')} 00000 n \n`;
    parts.push(part);
    offset += part.length;
  });
  const tail = `trailer\n<< /Size ${objects.length + 1} /Root 1 0 R ${trailer} >>\nstartxref\n${offset}\n%%EOF\n`;
  return Buffer.concat([...parts, bytesOf(table + tail)]);
}

export interface PageOptions {
  /** In points; 100 by 100 unless given. */
  size?: readonly [number, number];
  /** The inside of the page's /Resources. */
  resources?: string;
  /** More entries for the page's dictionary. */
  page?: string;
  /** More entries for the catalog. */
  catalog?: string;
  /** More objects, numbered from 5. */
  objects?: readonly ObjectBody[];
}

/** The objects of a one-page file: 1 is the catalog, 2 the page tree, 3 the page and 4 its content. */
export function pageObjects(content: ObjectBody, options: PageOptions = {}): ObjectBody[] {
  const { size = [100, 100], resources = '', page = '', catalog = '', objects = [] } = options;
  return [
    `<< /Type /Catalog /Pages 2 0 R ${catalog} >>`,
    `<< /Type /Pages /Kids [3 0 R] /Count 1 /MediaBox [0 0 ${size.join(' ')}] >>`,
    `<< /Type /Page /Parent 2 0 R /Contents 4 0 R /Resources << ${resources} >> ${page} >>`,
    stream('', content),
    ...objects,
  ];
}

/** A file of {@link pageObjects}. */
export const onePage = (content: ObjectBody, options?: PageOptions): Buffer => buildPdf(pageObjects(content, options));
