const { spawnSync } = require('node:child_process');
const { accessSync, constants, cpSync, mkdtempSync, readdirSync, rmSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { lockSetUp } = require('./lock.cjs');
const { ROOT, fail } = require('./runtime.cjs');

/** The stamps come last, since they say that the rest is there. */
const BUILT = ['native/build/yieldpoint.node', 'dist/main', 'dist/renderer', 'dist/stamps'];

/** Builds in a scratch folder: Node runs no TypeScript under node_modules, and the build's tools need not stay. */
function build() {
  console.error(
    'Yieldpoint was installed without a build for this computer. Building it now, once; this takes a few minutes.',
  );
  const scratch = mkdtempSync(join(tmpdir(), 'yieldpoint-build-'));
  const copy = (from, to, path) => cpSync(join(from, path), join(to, path), { recursive: true });
  try {
    const sources = readdirSync(ROOT).filter((name) => !['node_modules', 'dist', '.git'].includes(name));
    for (const name of sources) copy(ROOT, scratch, name);
    const { status } = spawnSync(process.execPath, [join(scratch, 'scripts', 'run.cjs'), 'build'], {
      stdio: ['ignore', 2, 2],
    });
    if (status === 0) for (const path of BUILT) copy(scratch, ROOT, path);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** For a copy installed from git while npm blocks scripts, or from a package made on another system. */
function buildInstalledCopy(isBuilt) {
  try {
    accessSync(ROOT, constants.W_OK);
  } catch {
    fail(`Yieldpoint must finish its installation in ${ROOT}. Run "yieldpoint --version" once as that folder's owner.`);
  }
  const release = lockSetUp();
  try {
    if (!isBuilt()) build();
  } finally {
    release();
  }
  if (!isBuilt()) fail('Yieldpoint could not be built. Mend the cause above, and run the command again.');
}

module.exports = { buildInstalledCopy };
