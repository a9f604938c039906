import type { FontProgram } from '../font-program';
import { FACE_SOURCES } from '../generated/parts.platform';
import { definePackedParts } from '../packed-part';
import { readFont } from '../read-font';
import { registry } from '../registry';

/** The name of a face that ships with the package. */
export type BuiltinFaceName = keyof typeof FACE_SOURCES;

const parts = registry.defer(() => definePackedParts('font', FACE_SOURCES, (bytes) => readFont(bytes)));

/**
 * A face that ships with the package. All documents share it.
 * Undefined in a browser until the part `font/NAME` has been preloaded.
 */
export const builtinFace = (name: BuiltinFaceName): FontProgram | undefined => parts().get(name)?.get();
