// The entry of dist/static/platen.js: the control and its viewer, for a page that has no bundler.
export * from '@platen/facade';
export * from './index';
