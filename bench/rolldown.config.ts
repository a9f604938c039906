// The measured processes are plain JavaScript, so that no engine's time or memory includes a TypeScript loader.
import { readdirSync } from 'node:fs';
import { defineConfig } from 'rolldown';

export default defineConfig({
  input: readdirSync('src/processes').map((name) => `src/processes/${name}`),
  platform: 'node',
  external: (id) => /^[@a-z]/.test(id) && !id.startsWith('src/') && !id.startsWith('@platen/test-corpus'),
  output: { dir: 'dist', cleanDir: true },
});
