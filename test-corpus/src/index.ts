export { buildPdf, type ObjectBody, onePage, type PageOptions, stream } from './build-pdf';
export { seededRandom } from './random';
export { needs, runTool, scratchFile, scratchFolder } from './tools';
