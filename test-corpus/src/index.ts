export { buildPdf, type ObjectBody, onePage, type PageOptions, pageObjects, stream } from './build-pdf';
export { seededRandom } from './random';
export { needs, passesQpdf, runTool, scratchFile, scratchFolder } from './tools';
