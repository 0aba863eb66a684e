const { mkdirSync, readFileSync, rmSync, writeFileSync } = require('node:fs');
const { dirname, join } = require('node:path');
const { ROOT } = require('./runtime.cjs');

const LOCK = join(ROOT, 'dist', 'stamps', '.lock');
const pause = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 200);

function isHeld() {
  try {
    // Its holder may be between making the file and writing to it.
    const read = () => Number(readFileSync(LOCK, 'utf8'));
    const holder = read() || (pause(), read());
    return holder > 0 && holder !== process.pid && process.kill(holder, 0);
  } catch (error) {
    return error.code === 'EPERM';
  }
}

/** Waits until no other command is setting this copy up, as happens when a script starts several. Returns the release. */
function lockSetUp() {
  mkdirSync(dirname(LOCK), { recursive: true });
  for (;;) {
    try {
      writeFileSync(LOCK, String(process.pid), { flag: 'wx' });
      return () => rmSync(LOCK, { force: true });
    } catch (error) {
      if (error.code !== 'EEXIST') throw error;
      if (isHeld()) pause();
      else rmSync(LOCK, { force: true });
    }
  }
}

module.exports = { lockSetUp };
