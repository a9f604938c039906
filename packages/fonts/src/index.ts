export type { OutlineSink } from './outline-sink';
export { type Part, type PartSource, registry } from './registry';
