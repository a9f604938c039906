import { DesignObject, type EditableDocument, findReference, type ModelObject, Signature } from '@platen/objects';

/**
 * What an object has become in the signed file of its document. Saved as View, only fields keep their names, and any
 * other design object has none: a name such as acText1 may then mean something else.
 */
export function counterpartOf(object: ModelObject, signed: EditableDocument): ModelObject | undefined {
  if (object instanceof Signature) return signed.service(Signature);
  if (object === object.document.pageNumbers) return signed.pageNumbers;
  const same = object.exists ? findReference(signed, object.name) : undefined;
  const isLost = object instanceof DesignObject && !(same instanceof DesignObject) && !object.type.drawFlat;
  return same?.typeId === object.typeId && !isLost ? same : undefined;
}
