#!/usr/bin/env node
require('../dist/node/index.cjs')
  .run(process.argv.slice(2))
  .then((status) => {
    process.exitCode = status;
  });
