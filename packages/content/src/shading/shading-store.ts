import { asDict, asStream, ByteCache, type Dict, type PdfValue, resolve, type Stream } from '@platen/pdf-parser';
import { ColorSpaceStore } from '../color/color-space-store';
import type { ContentContext } from '../context';
import { FunctionStore } from '../function/function-store';
import { bboxOf } from '../interpreter/placement';
import { functionShading } from './function-shading';
import { badShading, MeshReader } from './mesh-reader';
import { PatchMesh } from './patch-mesh';
import type { AxialShading, MeshShading, RadialShading, Shading, ShadingCommon } from './shading';
import { ShadingColors } from './shading-colors';
import { readFreeFormMesh, readLatticeMesh } from './triangle-mesh';

/** Roughly the memory of a shading that has no mesh. */
const PLAIN_BYTES = 2048;

interface Entry {
  readonly shading: Shading | undefined;
  readonly meshBytes?: number;
}

/** Types 2 and 3 (ISO 32000 8.7.4.5.3, 8.7.4.5.4). */
function readGradient(
  dict: Dict,
  isRadial: boolean,
  colors: ShadingColors,
  common: ShadingCommon,
): AxialShading | RadialShading {
  const coords = dict.numbers('Coords') ?? [];
  if (coords.length < (isRadial ? 6 : 4)) throw badShading('it has too few /Coords');
  const [start = 0, end = 1] = dict.numbers('Domain') ?? [];
  const [extendStart = false, extendEnd = false] = dict.array('Extend')?.map((item) => resolve(item) === true) ?? [];
  const shared = { ...common, x0: coords[0], y0: coords[1], colors: colors.table(start, end), extendStart, extendEnd };
  if (!isRadial) return { ...shared, kind: 'axial', x1: coords[2], y1: coords[3] };
  return {
    ...shared,
    kind: 'radial',
    r0: Math.max(coords[2], 0),
    x1: coords[3],
    y1: coords[4],
    r1: Math.max(coords[5], 0),
  };
}

/** A document's shadings: `context.service(ShadingStore)`. */
export class ShadingStore {
  private readonly cache: ByteCache<Dict, Entry>;

  constructor(private readonly context: ContentContext) {
    this.cache = new ByteCache(context.limits.cacheBytes);
  }

  /** The shading in a dictionary or a stream. Undefined if it paints nothing, with a warning if that is from damage. */
  get(value: PdfValue | undefined, resources?: Dict): Shading | undefined {
    const dict = asDict(value);
    if (!dict) {
      this.context.warn('shading-missing', 'A shading is missing');
      return undefined;
    }
    let entry = this.cache.get(dict);
    if (!entry) {
      try {
        entry = this.read(dict, asStream(value), resources);
      } catch (error) {
        this.context.diagnostics.recover(error, 'shading-invalid', dict.ref?.num);
        entry = { shading: undefined };
      }
      this.cache.set(dict, entry, PLAIN_BYTES + (entry.meshBytes ?? 0));
    }
    return entry.shading;
  }

  private read(dict: Dict, stream: Stream | undefined, resources: Dict | undefined): Entry {
    const type = dict.number('ShadingType') ?? 0;
    const space = this.context.service(ColorSpaceStore).get(dict.raw('ColorSpace'), resources);
    if (!space || space.family === 'Pattern') throw badShading('it has no valid /ColorSpace');
    if (space.paintsNothing) return { shading: undefined };
    const mapping = this.context.service(FunctionStore).get(dict.raw('Function'));
    if (!mapping && type <= 3) throw badShading('it has no valid /Function');
    const colors = new ShadingColors(space, mapping);
    const background = dict.numbers('Background');
    const common = { bbox: bboxOf(dict), background: background && space.toRgb(background) };
    if (type === 1) return { shading: functionShading(dict, colors, common) };
    if (type === 2 || type === 3) return { shading: readGradient(dict, type === 3, colors, common) };
    if (!stream || ![4, 5, 6, 7].includes(type)) throw badShading(`its type is ${type}, or it has no data`);
    const reader = new MeshReader(stream, colors);
    const mesh = readMesh(reader, type, dict);
    const { meshBytes } = mesh;
    const { work } = this.context.diagnostics;
    work.spend(Math.ceil(meshBytes / 8));
    const triangles = (scale: number) => {
      const made = mesh.triangles(scale);
      work.spend(made.indices.length >> 1);
      return made;
    };
    if (reader.hasLeftovers) this.context.warn('shading-cut-off', 'The end of a mesh is missing', dict);
    return { shading: { ...common, kind: 'mesh', triangles }, meshBytes };
  }
}

function readMesh(
  reader: MeshReader,
  type: number,
  dict: Dict,
): { triangles: MeshShading['triangles']; meshBytes: number } {
  if (type >= 6) {
    const patches = new PatchMesh(reader, type === 7);
    return { triangles: (scale) => patches.triangles(scale), meshBytes: patches.bytes };
  }
  const mesh = type === 4 ? readFreeFormMesh(reader) : readLatticeMesh(reader, dict.number('VerticesPerRow') ?? 0);
  return { triangles: () => mesh, meshBytes: 1.5 * mesh.positions.byteLength + mesh.indices.byteLength };
}
