// Each format is an entry of its own, so that a program loads only what it uses.
export type { ExportOptions, FileWriter } from './export';
