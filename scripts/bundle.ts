import { build } from 'esbuild';
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { ROOT } from './tools.ts';

/** The notices that the bundled packages ask to be passed on. */
function licences(inputs: string[]): string {
  const folders = new Set(inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []));
  const notices = [...folders].sort().map((folder) => {
    const read = (name: string) => readFileSync(join(ROOT, folder, name), 'utf8');
    const { name, version, license } = JSON.parse(read('package.json')) as Record<string, string>;
    const texts = readdirSync(join(ROOT, folder)).filter((file) => /^(un)?licen[cs]e/i.test(file));
    return [`## ${name} ${version} (${license})`, ...texts.map(read)].join('\n\n');
  });
  return [
    '# Licences',
    'The native solver is built with Eigen (MPL-2.0; source at https://eigen.tuxfamily.org).',
    ...notices,
  ].join('\n\n');
}

/** Bundles the back end into one flat folder, split so that a command loads only what it uses. */
export async function bundle(outdir: string): Promise<void> {
  const { outputFiles, metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: {
      cli: 'src-main/hosts/cli/main.ts',
      electron: 'src-main/hosts/electron/main.ts',
      'job-worker': 'src-main/jobs/job-worker.ts',
      'request-worker': 'src-main/api/request-worker.ts',
    },
    outdir,
    write: false,
    metafile: true,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node24',
    mainFields: ['module', 'main'],
    // linkedom looks for canvas, and does without it.
    external: ['electron', 'better-sqlite3', 'canvas'],
    minifyWhitespace: true,
    lineLimit: 200,
    // Bundled CommonJS packages still require Node's own modules.
    banner: { js: "const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);" },
    logLevel: 'warning',
  });
  // Another command may be running from the folder, and must never meet half a file.
  mkdirSync(outdir, { recursive: true });
  for (const { path, contents } of outputFiles) {
    writeFileSync(`${path}.tmp`, contents);
    renameSync(`${path}.tmp`, path);
  }
  const current = new Set(outputFiles.map(({ path }) => basename(path)));
  for (const name of readdirSync(outdir)) if (!current.has(name)) rmSync(join(outdir, name));
  writeFileSync(join(outdir, 'licences.md'), licences(Object.keys(metafile.inputs)));
}
