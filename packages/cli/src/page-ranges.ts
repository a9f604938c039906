import { CliError } from './cli-error';

export const PAGES_HELP = 'such as 1-3,7 or 5- or last-1; all unless given';

const RANGE = /^(\d+|last)?(?:(-)(\d+|last)?)?$/i;

/** The page numbers that a list such as `1-3,7` names, in its order. A range may run backwards or be open at one end. */
export function parsePages(list: string | undefined, pageCount: number): number[] {
  const numberOf = (text: string) => {
    const page = /^\d/.test(text) ? Number(text) : pageCount;
    if (page < 1 || page > pageCount) throw new CliError(`There is no page ${page}: the document has ${pageCount}`);
    return page;
  };
  return (list ?? '1-').split(',').flatMap((part) => {
    const [whole, from, dash, to] = RANGE.exec(part.replace(/\s/g, '').replace('–', '-')) ?? [];
    if (!whole || whole === '-') throw new CliError(`"${part}" is not a page or a range of pages; write it like 1-3,7`);
    const first = numberOf(from ?? '1');
    const last = dash ? numberOf(to ?? 'last') : first;
    return Array.from({ length: Math.abs(last - first) + 1 }, (_, step) => first + Math.sign(last - first) * step);
  });
}
