// Each constant is exported by its own name and in its group.
export * from './commands';
export * from './objects';
export * from './options';
export * from './warnings';
