/** The work that is compared. Each starts from bytes in memory, with a fresh document. */
export const WORKLOADS = {
  open: "page count and every page's size",
  text: 'the first 20 pages',
  render: 'the first 5 pages at 150 dpi, pixels handed to the caller',
  save: 'open, set the title, rewrite in full',
  incremental: 'open, set the title, append the change',
  linearize: 'open, rewrite linearized',
  cold: "a new process to page 1's pixels at 150 dpi",
} as const;

export type Workload = keyof typeof WORKLOADS;

export const TEXT_PAGES = 20;
export const RENDER_PAGES = 5;
export const DPI = 150;
export const TITLE = 'A new title';

export interface Input {
  readonly path: string;
  readonly bytes: Uint8Array;
  readonly password: string;
}

/** Gives the size of what it made, so that no work can be left out unnoticed. */
export type Task = (input: Input, pages: number) => number | Promise<number>;

export type Engine = { readonly [name in Exclude<Workload, 'cold'>]?: Task };

/** Each is imported only in the process that measures it. */
export const ENGINES = {
  platen: { workloads: Object.keys(WORKLOADS), load: () => import('./engines/platen') },
  mupdf: {
    workloads: ['open', 'text', 'render', 'save', 'incremental', 'cold'],
    load: () => import('./engines/mupdf'),
  },
  pdfium: { workloads: ['open', 'text', 'render', 'cold'], load: () => import('./engines/pdfium') },
  'pdf.js': { workloads: ['open', 'text', 'render', 'cold'], load: () => import('./engines/pdfjs') },
  libpdf: { workloads: ['open', 'save'], load: () => import('./engines/libpdf') },
  'pdf-lib': { workloads: ['open', 'save'], load: () => import('./engines/pdf-lib') },
  qpdf: { workloads: ['linearize'], load: () => import('./engines/qpdf') },
} satisfies Record<string, { workloads: string[]; load(): Promise<{ start(): Engine | Promise<Engine> }> }>;

export type EngineName = keyof typeof ENGINES;
