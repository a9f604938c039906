// Every hostile file at the default limits, each in a process of its own.
import t from 'tap';
import { CASES } from '../src/hostile';
import { complaintsAbout, runCases } from '../src/hostile/run';

for (const [name, each] of CASES) {
  const { outcomes, errors } = runCases([each]);
  const [outcome] = outcomes;
  t.same([...complaintsAbout(each, outcome), errors].filter(Boolean), [], name);
  if (!outcome) continue;
  const [step, milliseconds] = Object.entries(outcome.milliseconds).sort(([, a], [, b]) => b - a)[0];
  t.comment(`${outcome.megabytes} MB; the slowest call, ${step}, takes ${milliseconds} ms`);
}
