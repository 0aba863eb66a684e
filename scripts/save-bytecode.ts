// Runs the bundled command on its arguments, and then saves the bytecode that this made V8 compile.
import { renameSync, writeFileSync } from 'node:fs';
import { BYTECODE, runBundle } from '../bin/load-bundle.cjs';

const script = runBundle();
process.on('exit', () => {
  writeFileSync(`${BYTECODE}.tmp`, script.createCachedData());
  renameSync(`${BYTECODE}.tmp`, BYTECODE);
});
