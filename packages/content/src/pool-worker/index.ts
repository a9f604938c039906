// The script of a `PagePool`'s threads. Importing it starts serving.
import { serve } from '../pool/worker';

serve();
