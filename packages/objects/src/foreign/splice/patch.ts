import { ContentBuilder, type Paint, type ResourceKind } from '@platen/content';
import { Dict, type PdfValue, type Ref, resolve, type Stream } from '@platen/pdf-parser';
import { type FillRule, Matrix, type Path, Verb } from '@platen/raster';
import { inverseOf, isAlike, segmentsOf } from '../geometry';
import type { Place, Scope } from '../lift/marks';

/** A resource that a scope did not have. */
export interface AddedResource {
  readonly kind: ResourceKind;
  readonly name: string;
  readonly value: PdfValue;
}

/** Content that takes the place of a stretch of a stream, which may be empty. */
export interface Patch extends Place {
  readonly bytes: Uint8Array;
  readonly resources: readonly AddedResource[];
  /** An image or a form that the stretch painted, and the patch does not. */
  readonly released?: Ref;
  /** For what is painted above or beneath the whole page, not in a stretch: its rank. */
  readonly level?: number;
}

export type Side = 'fill' | 'stroke';

const DEVICE_SPACES: readonly PdfValue[] = ['DeviceGray', 'DeviceRGB', 'DeviceCMYK'];

/** The names under which one scope's patches use resources. A value keeps its name. */
export class ResourceNames {
  private readonly names = new Map<unknown, string>();
  private count = 0;

  constructor(private readonly scope: Scope) {}

  /** The name that the scope's own resources have for `value`. */
  existing(kind: ResourceKind, value: PdfValue): string | undefined {
    const target = resolve(value);
    const entries = this.scope.resources.dict(kind)?.entries() ?? [];
    return entries.find(([, entry]) => resolve(entry) === target)?.[0];
  }

  /** A name that neither the scope nor those around it, whose resources it may rely on, have for anything else. */
  fresh(kind: ResourceKind, key: unknown): string {
    let name = this.names.get(key);
    while (name === undefined || this.isTaken(kind, name)) name = `Ed${++this.count}`;
    this.names.set(key, name);
    return name;
  }

  private isTaken(kind: ResourceKind, name: string): boolean {
    for (let scope: Scope | undefined = this.scope; scope; scope = scope.form?.call.scope) {
      if (scope.resources.dict(kind)?.has(name)) return true;
    }
    return false;
  }
}

/** Writes the content of a patch. */
export class PatchBuilder extends ContentBuilder {
  private readonly added = new Map<string, AddedResource>();
  private readonly known = new Map<PdfValue, string>();

  constructor(
    private readonly scope: Scope,
    private readonly names: ResourceNames,
  ) {
    super();
  }

  toPatch({ start, end }: { start: number; end: number }): Patch {
    return { scope: this.scope, start, end, bytes: this.toBytes(), resources: [...this.added.values()] };
  }

  /** Writes the name of a resource. */
  resource(kind: ResourceKind, value: PdfValue): this {
    const { names, known } = this;
    let name = known.get(value) ?? names.existing(kind, value);
    if (name === undefined) {
      name = names.fresh(kind, value);
      const isStored = value !== null && typeof value === 'object' && 'ref' in value && value.ref?.resolve() === value;
      this.added.set(name, { kind, name, value: (isStored && value.ref) || value });
    }
    known.set(value, name);
    return this.name(name);
  }

  /** An operator whose operands must not be rounded, since the positions of untouched marks follow from them. */
  exactly(operands: readonly number[], operator: string): this {
    const digits = (value: number) => (Math.abs(value) < 1e9 ? value.toFixed(10).replace(/\.?0+$/, '') : '0');
    return this.op(`${operands.map(digits).join(' ')} ${operator}`);
  }

  concat(matrix: Matrix): this {
    return isAlike(matrix, Matrix.IDENTITY) ? this : this.exactly(matrix.toArray(), 'cm');
  }

  path(path: Path, matrix: Matrix): this {
    for (const { verb, points } of segmentsOf(path, matrix)) {
      for (const { x, y } of points) this.number(x).number(y);
      this.op(verb === Verb.Move ? 'm' : verb === Verb.Line ? 'l' : verb === Verb.Curve ? 'c' : 'h');
    }
    return this;
  }

  clipTo(path: Path, rule: FillRule, matrix: Matrix): this {
    return this.path(path, matrix).op(rule === 'evenodd' ? 'W* n' : 'W n');
  }

  /** Selects a colour or a pattern. A pattern lies on the page as it did, or goes along with `move`. */
  select(paint: Paint, side: Side, move = Matrix.IDENTITY): this {
    const [setSpace, setColor] = side === 'fill' ? ['cs', 'scn'] : ['CS', 'SCN'];
    if (paint.kind === 'none') return this.name('Pattern').op(setSpace);
    if (paint.kind === 'color') {
      const { definition, components } = paint;
      if (DEVICE_SPACES.includes(definition) && side === 'fill') return this.fillColor(components);
      if (DEVICE_SPACES.includes(definition)) return this.strokeColor(components);
      return this.resource('ColorSpace', definition).op(setSpace).numbers(components).op(setColor);
    }
    const tint = paint.kind === 'tiling' ? paint.tint : undefined;
    if (tint === undefined) this.name('Pattern').op(setSpace);
    else {
      this.resource('ColorSpace', ['Pattern', 'DeviceRGB']).op(setSpace);
      this.numbers([16, 8, 0].map((shift) => ((tint >> shift) & 0xff) / 255));
    }
    const matrix = paint.matrix.andThen(move).andThen(inverseOf(this.scope.base));
    return this.resource('Pattern', placed(paint.kind === 'tiling' ? paint.stream : paint.pattern, matrix)).op(
      setColor,
    );
  }
}

/** A pattern with this /Matrix. */
function placed(pattern: Dict | Stream, matrix: Matrix): Dict | Stream {
  const dict = pattern instanceof Dict ? pattern : pattern.dict;
  const own = dict.numbers('Matrix');
  if (isAlike(matrix, own?.length === 6 ? Matrix.fromArray(own) : Matrix.IDENTITY)) return pattern;
  const moved = dict.with({ Matrix: matrix.toArray() });
  return pattern instanceof Dict ? moved : pattern.withDict(moved);
}
