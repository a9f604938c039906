import { PagePool } from '@platen/content/pool';
import { Option } from 'commander';
import { type PlanOptions, planBatch } from '../batch/plan';
import { failed, type JobRunner, runRangeJob } from '../batch/range-job';
import { redisRunner } from '../batch/redis-queue';
import { Exit } from '../cli-error';
import { type CommandDefinition, positiveInteger, positiveNumber } from '../command';
import { makeFolder } from '../output';
import { type JobsOption, jobsOption } from '../page-jobs';
import { clearProgress, showProgress } from '../progress';
import { inputPassword } from '../secrets';
import { answer, counted, print, printError, safe, toJson } from '../terminal';

interface Options extends JobsOption, PlanOptions {
  readonly redis?: string;
  readonly queue: string;
}

/** How many jobs are under way at once: enough to keep the threads, or many machines, busy. */
const LOCAL_JOBS = 8;
const QUEUED_JOBS = 1000;

function localRunner(size: number | undefined, password: string | undefined): JobRunner {
  const pool = new PagePool({ size });
  return { run: (job) => runRangeJob(pool, job, password).catch(failed), close: () => pool.close() };
}

async function run(paths: readonly string[], options: Options): Promise<number> {
  const { redis, queue, quiet } = options;
  const password = inputPassword(options);
  const plans = planBatch(paths, options, password);
  if (plans.some(({ jobs }) => jobs.length > 0)) makeFolder(options.output);
  const onIdle = () =>
    quiet || printError('No worker is serving the queue yet; start one with "platen worker --redis URL".');
  const runner = redis ? await redisRunner({ redis, queue }, onIdle) : localRunner(options.jobs, password);
  const waiting = plans.flatMap(({ path, jobs }) => jobs.map((job) => ({ path, job })));
  const total = waiting.length;
  const files: string[] = [];
  const failures: { file: string; page?: number; message: string }[] = plans.flatMap(({ path, failure }) =>
    failure ? [{ file: path, message: failure }] : [],
  );
  let done = 0;
  const drain = async () => {
    for (let next = waiting.shift(); next; next = waiting.shift()) {
      const { path: file, job } = next;
      const result = await runner.run(job);
      files.push(...result.written);
      failures.push(...result.failures.map((failure) => ({ file, ...failure })));
      showProgress(`Job ${++done} of ${total}`, options);
    }
  };
  await Promise.all(Array.from({ length: Math.min(total, redis ? QUEUED_JOBS : LOCAL_JOBS) }, drain));
  await runner.close();
  clearProgress();
  for (const { file, page, message } of failures)
    printError(safe(`platen: ${file}${page ? `, page ${page}` : ''}: ${message}`));
  return answer(failures.length > 0 ? Exit.Failed : Exit.Ok, () => {
    if (options.json) print(toJson({ files: files.sort(), failures }));
    else if (!quiet) print(`${counted(files.length, 'page')} written to ${safe(options.output)}`);
  });
}

export const command: CommandDefinition = {
  summary: 'Draws or reads every page of many files, on all cores or on many machines',
  examples: [
    ['platen batch *.pdf -o pages', 'pages/NAME-1.png and so on; a bad file is named, and the rest are done'],
    [
      'platen batch /shared/*.pdf --task text -o /shared/text --redis redis://queue-host',
      'Hand the work to "platen worker"s',
    ],
  ],
  declare: (command) =>
    command
      .argument('<files...>')
      .requiredOption('-o, --output <folder>')
      .addOption(new Option('--task <task>', 'what to make of each page').choices(['render', 'text']).default('render'))
      .option('--dpi <n>', 'pixels to the inch', positiveNumber, 150)
      .option('--pages-per-job <n>', 'how files are split', positiveInteger, 25)
      .option('--redis <url>', 'queue the jobs there, and wait; the files and the folder must be on a shared path')
      .option('--queue <name>', "the queue's name", 'platen')
      .addOption(jobsOption('one for each core')),
  run,
};
