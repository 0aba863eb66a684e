// Runs tests on a build of the addon with AddressSanitizer, UndefinedBehaviorSanitizer and the libraries' own bounds
// checks. It needs Linux and GCC. Usage: node scripts/native/sanitise.ts [VITEST ARGUMENTS]
import { execFileSync } from 'node:child_process';
import { addonPath, buildNative } from '../build-native.ts';
import { runNode, toolPath } from '../tools.ts';

const sanitisers = ['-fsanitize=address,undefined', '-fno-sanitize-recover=all'];
const compileFlags = [...sanitisers, '-O1', '-g1', '-fno-omit-frame-pointer', '-UNDEBUG', '-D_GLIBCXX_ASSERTIONS'];
await buildNative('sanitised', { compileFlags, linkFlags: sanitisers });

const library = (name: string): string =>
  execFileSync(process.env.CXX ?? 'c++', [`-print-file-name=${name}`], { encoding: 'utf8' }).trim();
const env = {
  YIELDPOINT_ADDON: addonPath('sanitised'),
  // Node is not built with the sanitiser, which must load first and find the C++ library's exceptions there.
  LD_PRELOAD: `${library('libasan.so')} ${library('libstdc++.so')}`,
  // Node frees little of its own memory when it exits.
  ASAN_OPTIONS: 'detect_leaks=0',
};
const given = process.argv.slice(2);
const tests = given.length > 0 ? given : ['test/native', 'test/solver'];
process.exitCode = await runNode([toolPath('vitest'), 'run', ...tests], { env });
