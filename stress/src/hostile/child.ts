// Takes every step with each file that is named, and prints an outcome for each. Arguments: LIMITS-AS-JSON PATH…
import { PDFCreactiveX } from '@platen/facade';
import { cpuMilliseconds, refusalOf, STEPS } from '../exercise';

/** What came of one file. */
export interface Outcome {
  /** Of the errors and the warnings. */
  readonly messages: string[];
  /** The processor time of each step. */
  readonly milliseconds: Record<string, number>;
  /** Whether a document that opened could still be saved, and the result opened. */
  readonly isUsable: boolean;
  /** The most that the process has held so far. */
  readonly megabytes: number;
}

function attempt(path: string, limits: object): Outcome {
  const pdf = new PDFCreactiveX({ limits });
  const messages: string[] = [];
  const milliseconds: Record<string, number> = {};
  const take = (name: string, step: () => unknown) => {
    const start = cpuMilliseconds();
    const refusal = refusalOf(step);
    if (refusal) messages.push(refusal.message);
    milliseconds[name] = Math.round(cpuMilliseconds() - start);
  };
  take('open', () => pdf.Open(path));
  if (pdf.LastError) messages.push(pdf.LastError.message);
  else for (const [name, step] of Object.entries(STEPS)) take(name, () => step(pdf));
  messages.push(...pdf.Warnings.map(({ message }) => message));
  const isUsable = new PDFCreactiveX().Open(pdf.SaveToBytes());
  return { messages, milliseconds, isUsable, megabytes: process.resourceUsage().maxRSS >> 10 };
}

const [limits, ...paths] = process.argv.slice(2);
for (const path of paths) console.log(JSON.stringify(attempt(path, JSON.parse(limits))));
