import type { CommandDefinition } from './command';

/** Every command, in the order of `--help`. Running one loads no other. */
export const COMMANDS = new Map<string, () => { command: CommandDefinition }>([
  ['info', () => require('./commands/info')],
  ['render', () => require('./commands/render')],
  ['text', () => require('./commands/text')],
  ['images', () => require('./commands/images')],

  ['rewrite', () => require('./commands/rewrite')],
  ['pages', () => require('./commands/pages')],
  ['merge', () => require('./commands/merge')],
  ['overlay', () => require('./commands/overlay')],
  ['sign', () => require('./commands/sign')],
  ['verify', () => require('./commands/verify')],
]);
