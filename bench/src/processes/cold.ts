// Draws page 1 of one file and ends. The parent times the whole process.
import { readFileSync } from 'node:fs';
import { ENGINES } from '../engine';
import { answer, peakMegabytes, type Request } from '../protocol';

const { engine, files }: Request = JSON.parse(process.argv[2]);
const [{ path, password }] = files;
const { render } = await (await ENGINES[engine].load()).start();
const file = readFileSync(path);
await render?.({ path, password, bytes: new Uint8Array(file.buffer, file.byteOffset, file.length) }, 1);
answer({ peakMegabytes: peakMegabytes() });
