import { ContentBuilder, type FormBuilder } from '@platen/content';
import { Dict, type DictChanges, fromLatin1, type Page, type PdfValue, Stream } from '@platen/pdf-parser';
import { bracketsFor } from '@platen/pdf-writer';
import { Rect } from '@platen/raster';
import { FORM_PREFIX } from '../design-data/page-digest';

const streamOf = (bytes: Uint8Array) => new Stream(Dict.EMPTY, bytes);

/**
 * The entries that make a page show `behind`, its own content, and `above`, which are in the page's own space. On a
 * page that has content of its own they become forms, so that neither's resource names nor state reach the other.
 */
export function contentEntries(
  page: Page,
  behind: FormBuilder | undefined,
  above: FormBuilder | undefined,
): DictChanges {
  const box = Rect.of(...page.mediaBox);
  const own = page.contents().map((content) => content.ref ?? content);
  if (own.length === 0 && above && !behind) {
    const form = above.toForm(box);
    return { Contents: form.withDict(Dict.EMPTY), Resources: form.dict.raw('Resources') };
  }
  if (!behind && !above) return {};
  let xObjects = page.resources.dict('XObject') ?? Dict.EMPTY;
  const paint = (before: string, canvas: FormBuilder): PdfValue => {
    let number = 1;
    while (xObjects.has(FORM_PREFIX + number)) number++;
    xObjects = xObjects.with({ [FORM_PREFIX + number]: canvas.toForm(box) });
    return streamOf(
      new ContentBuilder()
        .op(before)
        .name(FORM_PREFIX + number)
        .op('Do')
        .toBytes(),
    );
  };
  const Contents: PdfValue[] = behind ? [paint('', behind)] : [];
  if (above) {
    const { saves, restores } = bracketsFor(page);
    Contents.push(streamOf(fromLatin1('q\n'.repeat(saves))), ...own, paint('\nQ'.repeat(restores), above));
  } else Contents.push(...own);
  return { Contents, Resources: page.resources.with({ XObject: xObjects }) };
}
