export { EMBEDDED_TYPES, type EmbeddedTable } from './types';
