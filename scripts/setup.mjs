// Makes a clone ready for its tests and tools: installs the workspace and, with --native, compiles
// the lanes addon. It prints only to stderr, leaving stdout to the caller.
import { join } from 'node:path';
import { runQuietly } from './quietly.mjs';
import { installWorkspace, root } from './workspace.mjs';

installWorkspace();
if (process.argv.includes('--native')) {
  runQuietly('npm run build:native', join(root, 'packages', 'lanes'));
}
