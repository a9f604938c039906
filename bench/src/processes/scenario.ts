// Runs one case of a scenario.
import { answer, peakMegabytes } from '../protocol';
import { SCENARIOS, type ScenarioRequest } from '../scenario';

const { name, label, files }: ScenarioRequest = JSON.parse(process.argv[2]);
const work = await (await SCENARIOS[name]()).scenario.cases[label](files);
const start = performance.now();
const own = await work();
const milliseconds = typeof own === 'number' ? own : performance.now() - start;
const isResult = typeof own === 'object' && own !== null && 'peakMegabytes' in own;
answer(isResult ? own : { milliseconds, peakMegabytes: peakMegabytes() });
