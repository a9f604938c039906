// The rasterizer's kernel. The host sets a target and a paint, puts what is to be drawn in memory, and makes one call.
export { compositeLayer } from './composite';
export { setDash } from './dasher';
export { fillGlyphs, forgetGlyphs, keepGlyph, paintKeptGlyph, phaseX, phaseY, setGlyphMatrix } from './glyphs';
export { paintLinearGradient, paintRadialGradient, setExtends } from './gradient';
export { setInverse } from './inverse';
export { createLayer, hasColor, layerSize, setGroup } from './layer';
export { initialize, reserve, tableAddress } from './layout';
export { exportRows, premultiply } from './packing';
export { fillPath, setMatrix, strokePath } from './path';
export {
  endSourceRow,
  firstSourceRow,
  planResampler,
  prepareResampler,
  resampleRow,
  resamplerHeader,
  setAxis,
} from './resample';
export { finishSoftMask } from './soft-mask';
export { setPaint, setTarget } from './state';
export { paintStrip, paintTurnedStrip, setStripFormat } from './strip';
export { setLineStyle } from './stroker';
export { paintTexture } from './texture';
export { paintTriangles, setVertices } from './triangles';
export { allowWork, isSpent, spend } from './work';
