const { existsSync, readFileSync } = require('node:fs');
const { createRequire, wrap } = require('node:module');
const { dirname, join } = require('node:path');
const { Script } = require('node:vm');
const { ROOT } = require('./runtime.cjs');

const BUNDLE = join(ROOT, 'dist', 'main', 'cli.cjs');
/** Taken after a small solve, so it holds the functions that run, which Node's own compile cache does not. */
const BYTECODE = `${BUNDLE}.bytecode`;

/** Runs the command line on `process.argv`. V8 ignores bytecode that another version of it made. */
function runBundle() {
  const source = wrap(readFileSync(BUNDLE, 'utf8'));
  const cachedData = existsSync(BYTECODE) ? readFileSync(BYTECODE) : undefined;
  const script = new Script(source, { filename: BUNDLE, cachedData });
  script.runInThisContext()({}, createRequire(BUNDLE), {}, BUNDLE, dirname(BUNDLE));
  return script;
}

module.exports = { BYTECODE, runBundle };
