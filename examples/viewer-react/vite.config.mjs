export default {
  // The worker fetches fonts and codecs only when a page needs them, which takes a module worker.
  worker: { format: 'es' },
  // A package that is bundled ahead of time would lose the address of its worker.
  optimizeDeps: { exclude: ['@platen/viewer'] },
};
