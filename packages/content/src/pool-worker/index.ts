// The script of a `PagePool`'s threads. Importing it starts serving.
import { serve } from '../pool/worker';

serve();

// biome-ignore lint/complexity/noUselessEmptyExport: without it, bundlers take this file for CommonJS and wrap all that it reaches
export {};
