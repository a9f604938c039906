import { Dict, type PdfValue, Stream } from '@platen/pdf-parser';
import type { Matrix, Rect } from '@platen/raster';
import { ContentBuilder } from './content-builder';

/** The kinds of resource that content can name (ISO 32000 7.8.3). */
export type ResourceKind = 'ColorSpace' | 'ExtGState' | 'Font' | 'Pattern' | 'Properties' | 'Shading' | 'XObject';

/** Writes a form XObject (8.10): content, and the resources that it names. */
export class FormBuilder extends ContentBuilder {
  private readonly resources = new Map<ResourceKind, Map<PdfValue, string>>();

  /** The name under which the form has `value`. The same value always gets the same name. */
  resource(kind: ResourceKind, value: PdfValue): string {
    const names = this.resources.get(kind) ?? new Map<PdfValue, string>();
    const name = names.get(value) ?? `${kind[0]}${names.size + 1}`;
    this.resources.set(kind, names.set(value, name));
    return name;
  }

  /** The form as a stream in memory. */
  toForm(box: Rect, matrix?: Matrix): Stream {
    const kinds = [...this.resources].map(([kind, names]) => {
      return [kind, Dict.fromEntries([...names].map(([value, name]) => [name, value]))] as const;
    });
    const dict = Dict.of({
      Type: 'XObject',
      Subtype: 'Form',
      BBox: [box.x0, box.y0, box.x1, box.y1],
      Matrix: matrix?.toArray(),
      Resources: Dict.fromEntries(kinds),
    });
    return new Stream(dict, this.toBytes());
  }
}
