import { PagePool } from '@platen/content/pool';
import { type RangeJob, runRangeJob } from '../batch/range-job';
import { type QueueOptions, serveQueue } from '../batch/redis-queue';
import { type CommandDefinition, positiveNumber } from '../command';
import { type JobsOption, jobsOption } from '../page-jobs';
import { inputPassword } from '../secrets';
import { print, printError, safe } from '../terminal';

interface Options extends JobsOption, QueueOptions {
  readonly lease: number;
}

async function run(options: Options): Promise<undefined> {
  const password = inputPassword(options);
  const pool = new PagePool({ size: options.jobs });
  const log = (event: 'ready' | 'started' | 'finished', job?: RangeJob) => {
    const range = job && { file: job.file, first: job.first, last: job.last };
    const line = range ? `${event} ${range.file}, pages ${range.first}-${range.last}` : event;
    if (!options.quiet) print(safe(options.json ? JSON.stringify({ event, ...range }) : line));
  };
  const runJob = async (job: RangeJob) => {
    log('started', job);
    const result = await runRangeJob(pool, job, password);
    log('finished', job);
    return result;
  };
  const stop = await serveQueue(options, runJob, ({ message }) => printError(`warning: ${safe(message)}`));
  log('ready');
  await new Promise((resolve) => process.once('SIGINT', resolve).once('SIGTERM', resolve));
  await stop();
  pool.close();
}

export const command: CommandDefinition = {
  summary: 'Takes the jobs of "platen batch --redis" until it is interrupted',
  examples: [
    [
      'platen worker --redis redis://queue-host',
      'Whoever can write to that Redis chooses which files it reads and writes',
    ],
  ],
  declare: (command) =>
    command
      .requiredOption('--redis <url>')
      .option('--queue <name>', "the queue's name", 'platen')
      .option('--lease <seconds>', 'how long a silent worker keeps its job', positiveNumber, 10)
      .addOption(jobsOption('one for each core')),
  run,
};
