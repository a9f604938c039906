import { needs } from '@platen/test-corpus';
import t from 'tap';
import { faultOf, inputsFor } from '../src/fuzz/fuzzer';
import { TARGETS } from '../src/fuzz/targets';

const INPUTS = 30;

for (const [name, target] of TARGETS) {
  t.test(`${name} gives a result, a warning or its own error`, needs(...(target.tools ?? [])), async (t) => {
    const inputs = inputsFor(target, 1);
    const faults = Array.from({ length: INPUTS }, () => faultOf(target, inputs.next().value)?.detail ?? []);
    t.same(faults.flat(), []);
  });
}

t.test("any error but the parser's own is a fault", async (t) => {
  const target = { prepare: () => () => new Uint8Array(0), run: () => BigInt(0.5) };
  t.match(faultOf(target, new Uint8Array(0)), { kind: /^RangeError/ });
  t.equal(faultOf({ ...target, refusals: [RangeError] }, new Uint8Array(0)), undefined);
});
