import { registry } from '@platen/fonts';
import { ModelError, TypeId, type TypeSource } from '@platen/objects';
import { source } from './embedded-source.platform';

const NAMES = ['Excel', 'Word', 'Graph', 'OLE'] as const;

const part = registry.define('embedded/types', source);

/** The types of embedded documents, which are loaded when one is first made or read. */
export const embeddedType: TypeSource = (wanted) => {
  const name = NAMES.find((each) => each === wanted || TypeId[each] === wanted);
  if (!name) return undefined;
  const types = part.get()?.EMBEDDED_TYPES;
  if (!types) throw new ModelError('failed', `The type ${name} is not loaded: call Preload('embedded') first`);
  return types.find((type) => type.name === name);
};
