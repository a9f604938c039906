// Every hostile file at the default limits, each in a process of its own.
import t from 'tap';
import { CASES } from '../src/hostile';
import { complaintsAbout, runCases } from '../src/hostile/run';

for (const [name, each] of CASES) {
  const { outcomes, errors } = runCases([each]);
  t.same([...complaintsAbout(each, outcomes[0]), errors].filter(Boolean), [], name);
}
