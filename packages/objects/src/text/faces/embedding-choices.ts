import type { Json } from '../../attributes/attribute';
import type { EditableDocument } from '../../document/editable-document';

/** How much of a font a file carries. */
export type Embedding = 'none' | 'subset' | 'whole';

const DATA_KEY = 'fontEmbedding';

/** What has been chosen for each family, by its `familyKey`. It is kept in the design data, as a list of pairs. */
export class EmbeddingChoices {
  constructor(private readonly document: EditableDocument) {}

  /** Its identity changes with any choice, on undo too. */
  get stored(): Json | undefined {
    return this.document.data.get(DATA_KEY);
  }

  get(key: string): Embedding | undefined {
    return this.pairs().find(([family]) => family === key)?.[1];
  }

  /** An edit must be running. */
  set(key: string, embedding: Embedding): void {
    if ((this.get(key) ?? 'subset') === embedding) return;
    const pairs = this.pairs().filter(([family]) => family !== key);
    if (embedding !== 'subset') pairs.push([key, embedding]);
    this.document.data.set(DATA_KEY, pairs.length > 0 ? pairs : undefined);
    this.document.outdate('style');
  }

  private pairs(): [string, Embedding][] {
    const { stored } = this;
    const isPair = (item: unknown) => Array.isArray(item) && (item[1] === 'none' || item[1] === 'whole');
    return Array.isArray(stored) ? stored.filter(isPair) : [];
  }
}
