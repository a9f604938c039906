import type { CommandDefinition } from './command';

/** Every command, in the order of `--help`. Running one loads no other. */
export const COMMANDS = new Map<string, () => { command: CommandDefinition }>([
  ['info', () => require('./commands/info')],
  ['render', () => require('./commands/render')],
  ['text', () => require('./commands/text')],
  ['images', () => require('./commands/images')],
  ['convert', () => require('./commands/convert')],
  ['print', () => require('./commands/print')],
  ['batch', () => require('./commands/batch')],
  ['worker', () => require('./commands/worker')],

  ['rewrite', () => require('./commands/rewrite')],
  ['pages', () => require('./commands/pages')],
  ['merge', () => require('./commands/merge')],
  ['overlay', () => require('./commands/overlay')],
  ['report', () => require('./commands/report')],
  ['replace', () => require('./commands/replace')],
  ['sign', () => require('./commands/sign')],
  ['verify', () => require('./commands/verify')],

  ['show', () => require('./commands/debug/show')],
  ['xref', () => require('./commands/debug/xref')],
  ['revisions', () => require('./commands/debug/revisions')],
  ['check', () => require('./commands/debug/check')],
  ['fonts', () => require('./commands/debug/fonts')],
  ['size', () => require('./commands/debug/size')],
  ['unpack', () => require('./commands/debug/unpack')],
  ['trace', () => require('./commands/debug/trace')],
  ['explain', () => require('./commands/debug/explain')],
  ['diff', () => require('./commands/debug/diff')],
  ['reduce', () => require('./commands/debug/reduce')],

  ['view', () => require('./commands/view')],
]);
