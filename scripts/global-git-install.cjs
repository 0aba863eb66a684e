// `npm install --global GIT-URL` prepares its temporary clone with a second npm, which inherits --global. That one
// replaces the folder being installed, and the dependencies arriving in it, with a link to the clone. The clone is
// then deleted, which would leave a command that leads nowhere.
const { cpSync, existsSync, mkdirSync, realpathSync, rmSync, unlinkSync } = require('node:fs');
const { join } = require('node:path');
const { ROOT } = require('../bin/runtime.cjs');

/** Where that has happened, puts a folder back in place of the link, and returns it. */
function reclaimGlobalFolder() {
  const { _PACOTE_NO_PREPARE_: isGitInstall, npm_config_global_prefix: prefix, npm_package_name: name } = process.env;
  if (!isGitInstall || !prefix || !name) return undefined;
  const folder = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', name);
  if (folder === ROOT || !existsSync(folder) || realpathSync(folder) !== ROOT) return undefined;
  unlinkSync(folder);
  mkdirSync(folder);
  // Parts of the dependencies have come here through the link.
  rmSync(join(ROOT, 'node_modules'), { recursive: true, force: true, maxRetries: 5 });
  return folder;
}

/** Gives that folder the packages that the command needs, from among the clone's. */
function restoreDependencies(folder, packages) {
  for (const [path, { dev }] of Object.entries(packages)) {
    if (!dev) cpSync(join(ROOT, path), join(folder, path), { recursive: true });
  }
}

module.exports = { reclaimGlobalFolder, restoreDependencies };
