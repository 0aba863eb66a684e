const { existsSync } = require('node:fs');
const { dirname, join } = require('node:path');

const ROOT = dirname(__dirname);

/** A file for each part of the build, written when that part is whole. */
const BUILD_STAMPS = {
  native: join(ROOT, 'dist', 'stamps', `native-${process.platform}-${process.arch}`),
  main: join(ROOT, 'dist', 'stamps', 'main'),
  window: join(ROOT, 'dist', 'stamps', 'window'),
};

const [MAJOR, MINOR] = [24, 2];
const LAUNCHER = 'YIELDPOINT_LAUNCHER';

function fail(message) {
  console.error(message);
  process.exit(1);
}

/** The Node that came as an optional dependency. Its package needs no install script, which npm may block. */
function packagedNode() {
  const { platform, arch } = process;
  const system = platform === 'win32' ? 'win' : platform === 'darwin' && arch === 'arm64' ? 'bin-darwin' : platform;
  const path = join(`node-${system}-${arch}`, 'bin', platform === 'win32' ? 'node.exe' : 'node');
  return module.paths.map((folder) => join(folder, path)).find((file) => existsSync(file));
}

function relaunch() {
  const refuse = () =>
    fail(
      `Yieldpoint needs Node ${MAJOR}.${MINOR} or later. This is Node ${process.versions.node}, and no newer one that ` +
        'runs here was installed with it.\nInstall it again without --omit=optional, or get Node from https://nodejs.org.',
    );
  const node = packagedNode();
  if (!node || process.env[LAUNCHER]) refuse();
  const env = { ...process.env, [LAUNCHER]: String(process.pid) };
  const child = require('node:child_process').spawn(node, process.argv.slice(1), { stdio: 'inherit', env });
  // On Windows the child gets Ctrl-C from the console, and a signal from here would end it without grace.
  const passOn = (signal) => process.platform === 'win32' || child.kill(signal);
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, passOn);
  child.on('error', refuse);
  child.on('exit', (status, signal) => process.exit(status ?? 128 + require('node:os').constants.signals[signal]));
}

/** A launcher that is killed outright cannot pass that on, so its child looks out for it. */
function endWithLauncher() {
  const launcher = Number(process.env[LAUNCHER]);
  Reflect.deleteProperty(process.env, LAUNCHER);
  if (launcher) setInterval(() => process.ppid === launcher || process.kill(process.pid, 'SIGKILL'), 50).unref();
}

/** Calls `main` here if this Node is new enough, and otherwise runs the same command again on one that is. */
function onModernNode(main) {
  const [major, minor] = process.versions.node.split('.').map(Number);
  if (major < MAJOR || (major === MAJOR && minor < MINOR)) return relaunch();
  endWithLauncher();
  // Worker threads learn of the cache through the environment.
  const { directory } = require('node:module').enableCompileCache();
  if (directory) process.env.NODE_COMPILE_CACHE ??= directory;
  main();
}

module.exports = { BUILD_STAMPS, ROOT, fail, onModernNode };
