// Which blend modes a stream may use, judged by its resources. That decides whether a group has to be drawn apart.
import { asDict, asList, asName, type Dict, type PdfValue } from '@platen/pdf-parser';
import { BLEND_MODES, type BlendMode } from '@platen/raster';

/** The first mode of a /BM entry that is known (ISO 32000-2, 11.3.5). */
export function blendModeOf(value: PdfValue): BlendMode {
  for (const item of asList(value)) {
    const mode = BLEND_MODES.find((known) => known === asName(item));
    if (mode) return mode;
  }
  return 'Normal';
}

/** In rising order of how much the backdrop matters. `Darkening` modes give the same on white as on nothing. */
export const Blending = { None: 0, Darkening: 1, Any: 2 } as const;

const DEEPEST = 64;

/** Remembers the answer for each resource dictionary of a document. */
export class BlendingSurvey {
  private readonly known = new WeakMap<Dict, number>();

  /** The highest `Blending` among `resources` and those of the forms in it. */
  of(resources: Dict | undefined, depth = 0): number {
    if (!resources) return Blending.None;
    let level = this.known.get(resources);
    if (level !== undefined) return level;
    if (depth > DEEPEST) return Blending.Any;
    // Resources often lead back to themselves.
    this.known.set(resources, Blending.None);
    level = Blending.None;
    for (const [, parameters] of resources.dict('ExtGState')?.entries() ?? []) {
      const mode = blendModeOf(asDict(parameters)?.raw('BM') ?? null);
      if (mode === 'Multiply' || mode === 'Darken') level = Math.max(level, Blending.Darkening);
      else if (mode !== 'Normal') level = Blending.Any;
    }
    for (const [, form] of resources.dict('XObject')?.entries() ?? []) {
      level = Math.max(level, this.of(asDict(form)?.dict('Resources'), depth + 1));
    }
    this.known.set(resources, level);
    return level;
  }
}
