import { type EditableDocument, type Embedding, typesetterOf } from '@platen/objects';
import { choiceArgument, textArgument } from './arguments';
import { invalidArgument } from './errors';

/** By the values of `acEmbedFontOptions`. */
const EMBEDDINGS: Readonly<Record<number, Embedding>> = { [-1]: 'subset', 0: 'none', 1: 'subset', 2: 'whole' };

/** `name` may also be a whole font string. */
export function embedFont(document: EditableDocument, name: unknown, option: unknown): void {
  const family = textArgument('name', name).split(',')[0].trim();
  if (!family) throw invalidArgument('name must be the name of a font');
  typesetterOf(document).setEmbedding(family, EMBEDDINGS[choiceArgument('option', option, EMBEDDINGS)]);
}
