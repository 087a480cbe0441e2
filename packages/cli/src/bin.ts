#!/usr/bin/env node
import { isHashingProcess, serveHashes } from './hashing-process.js';
import { run } from './program.js';

if (isHashingProcess()) serveHashes();
else void run(process.argv.slice(2));
