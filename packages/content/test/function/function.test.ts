import { stream } from '@platen/test-corpus';
import t from 'tap';
import { FunctionStore } from '../../src/function/function-store';
import { MAX_VALUES } from '../../src/function/pdf-function';
import { withObjects } from '../fixture';

function evaluate(objects: (string | Uint8Array)[], ...inputs: number[]): number[] | string[] {
  const { context, ref, warnings } = withObjects(objects);
  const found = context.service(FunctionStore).get(ref(0));
  if (!found) return warnings();
  const values = new Float64Array(MAX_VALUES);
  values.set(inputs);
  found.evaluate(values);
  return [...values.subarray(0, found.outputs)].map((value) => Math.round(value * 1000) / 1000 + 0);
}

const ramp = (from: number, to: number) => `<< /FunctionType 2 /Domain [0 1] /N 1 /C0 [${from}] /C1 [${to}] >>`;
const sampled = (entries: string, ...data: number[]) => [stream(`/FunctionType 0 ${entries}`, Uint8Array.from(data))];
const program = (source: string, outputs: number) => [
  stream(`/FunctionType 4 /Domain [-999 999] /Range [${'-999 999 '.repeat(outputs)}]`, source),
];

t.test('sampled functions', async (t) => {
  const line = '/Domain [0 1] /Range [0 1] /Size [2]';
  t.same(evaluate(sampled(`${line} /BitsPerSample 8`, 0, 255), 0.25), [0.25]);
  t.same(evaluate(sampled(`${line} /BitsPerSample 8 /Encode [1 0] /Decode [0 2]`, 0, 255), 0.75), [0.5]);
  t.same(evaluate(sampled(`${line} /BitsPerSample 12`, 0xff, 0xf0, 0x00), 0.25), [0.75]);
  t.same(evaluate(sampled(`${line} /BitsPerSample 32`, 0, 0, 0, 0, 255, 255, 255, 255), 7), [1], 'input is clamped');
  t.same(evaluate(sampled(`${line} /BitsPerSample 8`, 255), 0.5), [0.5], 'missing samples are zero');
  const square = sampled('/Domain [0 1 0 1] /Range [0 15] /Size [2 2] /BitsPerSample 4', 0x04, 0x80);
  t.same(evaluate(square, 1, 0), [4], 'the first input varies fastest');
  t.same(evaluate(square, 0.5, 0.5), [3]);
});

t.test('exponential, stitching and arrays', async (t) => {
  t.same(evaluate(['<< /FunctionType 2 /Domain [0 1] /N 2 /C0 [0 1] /C1 [1 0] >>'], 0.5), [0.25, 0.75]);
  const stitched = [
    `<< /FunctionType 3 /Domain [0 4] /Bounds [1 1] /Encode [0 1 0 1 1 0] /Functions [${ramp(0, 1)} ${ramp(5, 6)} ${ramp(10, 13)}] >>`,
  ];
  t.same(
    [0.5, 1, 3, 4].flatMap((x) => evaluate(stitched, x) as number[]),
    [0.5, 13, 11, 10],
  );
  t.same(evaluate([`[${ramp(0, 1)} ${ramp(1, 0)} ${ramp(2, 4)}]`], 0.25), [0.25, 0.75, 2.5]);
});

t.test('the calculator', async (t) => {
  const cases: [string, number, number[]][] = [
    ['{ dup mul 1 add sqrt }', 0.75, [1.25]],
    ['{ 2 3 3 1 roll }', 1, [3, 1, 2]],
    ['{ 2 3 3 -1 roll }', 1, [2, 3, 1]],
    ['{ 2 2 copy exch 3 index }', 1, [1, 2, 2, 1, 1]],
    ['{ dup 2 idiv exch 2 mod }', -7, [-3, -1]],
    ['{ dup round exch truncate }', -6.5, [-6, -6]],
    ['{ -1 exch atan 90 sin 100 log }', 0, [270, 1, 2]],
    ['{ dup 3 bitshift exch -1 bitshift 6 xor }', 7, [56, 5]],
    ['{ 0 gt not { 1 } { 2 } ifelse }', 5, [2]],
    ['{dup 0 gt{10 gt{1}{2}ifelse}{pop 3}ifelse true{4}if false{5}if}', 5, [2, 4]],
    ['{ % a comment }\n 1.5e1 add }', 1, [16]],
    ['{ 0 div }', 1, [999]],
    ['{ pop pop pop }', 1, [0]],
    [`{ ${'dup 2 copy '.repeat(400)} }`, 1, [0]],
  ];
  for (const [source, input, outputs] of cases)
    t.same(evaluate(program(source, outputs.length), input), outputs, source.slice(0, 50));
});

t.test('a damaged function is a warning', async (t) => {
  const damaged = [
    program('{ 1 frobnicate }', 1),
    program('{ { 1 } }', 1),
    program('{ 1 if }', 1),
    sampled('/Domain [0 1 0 1] /Range [0 1] /Size [99999 99999] /BitsPerSample 8'),
    ['<< /FunctionType 3 /Domain [0 1] /Functions [5 0 R 5 0 R] /Bounds [0.5] >>'],
    ['<< /FunctionType 9 >>'],
  ];
  for (const objects of damaged) t.same(evaluate(objects), ['function-invalid']);
  t.same(evaluate(program(`{ ${'1 add '.repeat(6000)} }`, 1)), ['limit']);
});

t.test('transfer tables', async (t) => {
  const { context, ref } = withObjects([ramp(1, 0)]);
  const store = context.service(FunctionStore);
  t.same(store.transferTable(ref(0))?.subarray(0, 2), Uint8Array.of(255, 254));
  t.equal(store.transferTable('Identity'), undefined);
});
