import { DesignObject, type PageObject, TypeId } from '@platen/objects';

/** What to call an object. The name of another program's content is found by reading every page before it. */
export function titleOf(object: PageObject): string {
  if (object instanceof DesignObject || object.isAnnotation) return object.name;
  return Object.entries(TypeId).find(([, id]) => id === object.typeId)?.[0] ?? 'Object';
}
