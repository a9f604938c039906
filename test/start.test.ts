import { readFileSync, rmSync } from 'node:fs';
import { decodePng } from '@platen/codecs/png';
import { needs, passesQpdf, runTool, scratchFile } from '@platen/test-corpus';
import { prosePdf } from '@platen/test-corpus/workloads';
import t from 'tap';

const start = (...args: string[]) => runTool(process.execPath, ['--import', 'tsx', 'examples/start.ts', ...args]);

t.test('the sample is drawn and saved, and the script says where', needs('qpdf'), async (t) => {
  const { status, text } = start();
  const [first, , copy] = [...text.matchAll(/^(?:Drew|Saved) +(.*)$/gm)].map(([, path]) => path);
  t.equal(status, 0);
  t.notMatch(text, 'Warning');
  const { width, channels, data } = decodePng(readFileSync(first));
  const inBanner = (170 * width + 300) * channels;
  t.same([...data.subarray(inBanner, inBanner + 3)], [0x14, 0x32, 0x5a]);
  t.ok(passesQpdf(copy));
});

t.test("a user's file, and one that is missing", async (t) => {
  t.teardown(() => rmSync('out/start-test', { recursive: true }));
  t.match(start(scratchFile(prosePdf(1, 1), 'start-test.pdf')), { status: 0, text: /1 page\n.*start-test.page1.png/ });
  t.match(start('missing.pdf'), { status: 2, text: /^[^\n]*missing.pdf: there is no such file\n$/ });
});
