export { type Part, type PartSource, registry } from './registry';
