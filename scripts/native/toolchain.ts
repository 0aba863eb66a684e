import { execFileSync, execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { canRun, findEigen, findOrInstall } from './system-packages.ts';

export type InstructionSet = 'baseline' | 'avx2' | 'avx512';
export type Command = [program: string, ...arguments: string[]];

export interface Toolchain {
  environment?: NodeJS.ProcessEnv;
  compile(source: string, object: string, set: InstructionSet, flags: string[]): Command;
  link(objects: string[], addon: string, flags: string[]): Command[];
}

const packageFolder = (name: string): string => dirname(createRequire(import.meta.url).resolve(`${name}/package.json`));

/** Each instruction set gets an Eigen of its own, or the linker would mix their templates. */
const definitions = (set: InstructionSet): string[] =>
  [
    'NDEBUG',
    'NAPI_VERSION=8',
    'NODE_ADDON_API_CPP_EXCEPTIONS',
    'NODE_ADDON_API_CPP_EXCEPTIONS_ALL',
    // Without this, terminating a worker during a native call aborts the process.
    'NODE_API_SWALLOW_UNTHROWABLE_EXCEPTIONS',
    'EIGEN_MPL2_ONLY',
    `Eigen=Eigen_${set}`,
    `INSTRUCTION_SET=${set}`,
  ].map((definition) => `-D${definition}`);

function gccOrClang(compiler: string, includes: string[]): Toolchain {
  const avx2 = ['-mavx2', '-mfma'];
  // GCC 12 warns of uninitialised values inside its own AVX-512 header.
  const avx512 = [...avx2, '-mavx512f', '-mavx512dq', '-mavx512vl', '-Wno-uninitialized'];
  const vectors = { baseline: [], avx2, avx512 };
  const common = '-std=c++20 -O3 -fno-math-errno -fopenmp-simd -fPIC -pthread -fvisibility=hidden -Wall'.split(' ');
  const shared = process.platform === 'darwin' ? ['-bundle', '-undefined', 'dynamic_lookup'] : ['-shared'];
  const headers = includes.flatMap((folder) => ['-isystem', folder]);
  return {
    compile: (source, object, set, flags) => [
      compiler,
      ...[common, vectors[set], definitions(set), headers, flags, '-c', source, '-o', object].flat(),
    ],
    link: (objects, addon, flags) => [[compiler, ...shared, '-pthread', ...objects, ...flags, '-o', addon]],
  };
}

/** The variables of Visual Studio's developer prompt. */
function visualStudioEnvironment(): NodeJS.ProcessEnv | undefined {
  const locator = join(process.env['ProgramFiles(x86)'] ?? '', 'Microsoft Visual Studio', 'Installer', 'vswhere.exe');
  if (!existsSync(locator)) return undefined;
  const query = ['-latest', '-products', '*', '-find', 'VC\\Auxiliary\\Build\\vcvarsall.bat'];
  const script = execFileSync(locator, query, { encoding: 'utf8' }).trim();
  if (!script) return undefined;
  const listing = execSync(`"${script}" ${process.arch} >nul && set`, { encoding: 'utf8' });
  return Object.fromEntries([...listing.matchAll(/^([^=\r\n]+)=(.*)$/gm)].map(([, name, value]) => [name, value]));
}

function visualStudio(environment: NodeJS.ProcessEnv, includes: string[]): Toolchain {
  const vectors = { baseline: [], avx2: ['/arch:AVX2'], avx512: ['/arch:AVX512'] };
  const common = '/nologo /std:c++20 /O2 /EHsc /MT /utf-8 /bigobj /DNOMINMAX /D_USE_MATH_DEFINES'.split(' ');
  const headers = includes.map((folder) => `/I${folder}`);
  const exported = join(packageFolder('node-api-headers'), 'def', 'node_api.def');
  return {
    environment,
    compile: (source, object, set, flags) => [
      'cl',
      ...[common, vectors[set], definitions(set), headers, flags, '/c', source, `/Fo${object}`].flat(),
    ],
    link(objects, addon, flags) {
      const host = join(dirname(objects[0]), 'node.lib');
      const options = ['/nologo', '/DLL', '/NOIMPLIB', '/NOEXP', '/DELAYLOAD:node.exe', `/OUT:${addon}`];
      return [
        ['lib', '/nologo', `/def:${exported}`, `/machine:${process.arch}`, `/out:${host}`],
        ['link', ...options, ...objects, host, 'delayimp.lib', ...flags],
      ];
    },
  };
}

export function findToolchain(): Toolchain {
  const includes = [
    packageFolder('node-addon-api'),
    join(packageFolder('node-api-headers'), 'include'),
    findOrInstall('eigen', findEigen),
  ];
  if (process.platform === 'win32') return visualStudio(findOrInstall('compiler', visualStudioEnvironment), includes);
  const candidates = process.env.CXX ? [process.env.CXX] : ['c++', 'g++', 'clang++'];
  return gccOrClang(
    findOrInstall('compiler', () => candidates.find(canRun)),
    includes,
  );
}
