// A batch's jobs on BullMQ, which with ioredis is an optional peer.
import type * as BullMq from 'bullmq';
import type * as IoRedis from 'ioredis';
import { CliError } from '../cli-error';
import { failed, type JobRunner, type RangeJob, type RangeResult } from './range-job';

export interface QueueOptions {
  readonly redis: string;
  readonly queue: string;
}

const ATTEMPTS = 3;
/** Finished jobs stay in Redis for this many seconds. */
const KEPT = { age: 3600 };

function libraries(): { bullmq: typeof BullMq; Redis: typeof IoRedis.Redis } {
  try {
    return { bullmq: require('bullmq'), Redis: require('ioredis').Redis };
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw cause;
    throw new CliError('--redis needs two more packages: npm install bullmq ioredis', { cause });
  }
}

/** Fails at once if Redis is not there. A connection that is lost later is made again, for as long as it takes. */
async function connect(url: string): Promise<IoRedis.Redis> {
  if (!/^rediss?:\/\//.test(url) || !URL.canParse(url))
    throw new CliError('--redis takes a URL such as redis://localhost:6379');
  let hasConnected = false;
  let reason = '';
  const retryStrategy = () => (hasConnected ? 1000 : null);
  const connection = new (libraries().Redis)(url, { lazyConnect: true, maxRetriesPerRequest: null, retryStrategy });
  connection.on('error', (error) => (reason = error.message));
  await connection.connect().catch((cause) => {
    // The host alone is named, since the URL may hold a password.
    throw new CliError(`Cannot reach Redis at ${new URL(url).host}: ${reason || cause.message}`, { cause });
  });
  hasConnected = true;
  return connection;
}

/** Queues jobs and waits for whichever workers take them. `onIdle` is called if there are none yet. */
export async function redisRunner({ redis, queue: name }: QueueOptions, onIdle: () => void): Promise<JobRunner> {
  const { Queue, QueueEvents } = libraries().bullmq;
  const connection = await connect(redis);
  const queue = new Queue<RangeJob, RangeResult>(name, { connection });
  const events = new QueueEvents(name, { connection });
  // Every waiting job listens. Lost connections are retried, so their errors need no answer.
  for (const emitter of [queue, events] as NodeJS.EventEmitter[]) emitter.setMaxListeners(0).on('error', () => {});
  await events.waitUntilReady();
  if ((await queue.getWorkersCount()) === 0) onIdle();
  return {
    run: (job) =>
      queue
        .add('pages', job, { attempts: ATTEMPTS, removeOnComplete: KEPT, removeOnFail: KEPT })
        .then((queued) => queued.waitUntilFinished(events))
        .catch(failed),
    async close() {
      await Promise.all([events.close(), queue.close()]);
      connection.disconnect();
    },
  };
}

/**
 * Takes jobs until the function that it gives is called. A job whose worker has been silent for `lease` seconds goes
 * to another.
 */
export async function serveQueue(
  { redis, queue, lease }: QueueOptions & { readonly lease: number },
  run: (job: RangeJob) => Promise<RangeResult>,
  onError: (error: Error) => void,
): Promise<() => Promise<void>> {
  const { Worker } = libraries().bullmq;
  const connection = await connect(redis);
  const timing = { lockDuration: lease * 1000, stalledInterval: lease * 1000, maxStalledCount: ATTEMPTS };
  const worker = new Worker<RangeJob, RangeResult>(queue, ({ data }) => run(data), { connection, ...timing });
  worker.on('error', onError);
  await worker.waitUntilReady();
  return async () => {
    await worker.close();
    connection.disconnect();
  };
}
