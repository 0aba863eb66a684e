import * as fs from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { InputError } from '../../../src-shared/problems.ts';
import { bytesOf, withUniqueNames, type OutputFile } from '../../formats/output-file.ts';
import { causeOf } from './file-errors.ts';

/** Of a run, and of a report. */
const INDEXES = ['summary.json', 'report.json'] as const;

/** A JSON file that describes the others and lists them under `files`. */
export interface Index {
  name: (typeof INDEXES)[number];
  content: object;
}

export interface OutputFolder {
  /**
   * Puts the files in place only when all are whole, and the index last. An earlier set of files goes altogether if
   * any of it would be replaced, so that no older result looks current. Returns the names written.
   */
  write(files: Iterable<OutputFile>, index?: Index): string[];
}

/** In the folder or one below it, so that a doctored index can remove nothing elsewhere. */
const OWN_NAME = /^([\w-]+\/)?\w[\w.-]*$/;

/** The files that an index in this folder vouches for. */
export function listedFiles(folder: string, indexName: string): string[] {
  try {
    const { files } = JSON.parse(fs.readFileSync(join(folder, indexName), 'utf8')) as { files: string[] };
    return files.filter((name) => OWN_NAME.test(name));
  } catch {
    return [];
  }
}

function writeFile(path: string, file: OutputFile): void {
  fs.mkdirSync(dirname(path), { recursive: true });
  const descriptor = fs.openSync(path, 'w');
  try {
    for (const bytes of bytesOf(file)) fs.writeFileSync(descriptor, bytes);
  } finally {
    fs.closeSync(descriptor);
  }
}

function remove(folder: string, name: string): void {
  fs.rmSync(join(folder, name), { force: true });
  const parent = join(folder, dirname(name));
  if (name.includes('/') && fs.existsSync(parent) && fs.readdirSync(parent).length === 0) fs.rmdirSync(parent);
}

function publish(folder: string, files: Iterable<OutputFile>, index?: Index): string[] {
  fs.mkdirSync(folder, { recursive: true });
  const drafts = fs.mkdtempSync(join(folder, '.writing-'));
  try {
    const names: string[] = [];
    for (const file of withUniqueNames(files)) {
      writeFile(join(drafts, file.name), file);
      names.push(file.name);
    }
    if (index) {
      fs.writeFileSync(join(drafts, index.name), `${JSON.stringify({ ...index.content, files: names }, null, 2)}\n`);
      names.push(index.name);
    }
    for (const earlier of INDEXES) {
      const set = [earlier, ...listedFiles(folder, earlier)];
      if (set.some((name) => names.includes(name))) for (const name of set) remove(folder, name);
    }
    for (const name of names) {
      fs.mkdirSync(dirname(join(folder, name)), { recursive: true });
      fs.renameSync(join(drafts, name), join(folder, name));
    }
    return names;
  } finally {
    fs.rmSync(drafts, { recursive: true, force: true });
  }
}

/** Refuses at once a folder that cannot be written, and leaves no trace until there is something to write. */
export function openOutputFolder(folder: string): OutputFolder {
  const failure = (error: unknown) => `Cannot write into ${folder}: ${causeOf(error)}.`;
  if (folder === '') throw new InputError('--out needs the name of a folder.');
  try {
    let existing = resolve(folder);
    while (!fs.lstatSync(existing, { throwIfNoEntry: false }) && existing !== dirname(existing))
      existing = dirname(existing);
    if (!fs.statSync(existing).isDirectory()) throw new Error(`${existing} is a file, not a folder`);
    fs.rmdirSync(fs.mkdtempSync(join(existing, '.writing-')));
  } catch (error) {
    throw new InputError(failure(error));
  }
  return {
    write(files, index) {
      try {
        return publish(folder, files, index);
      } catch (error) {
        throw error instanceof Error && 'syscall' in error ? new Error(failure(error), { cause: error }) : error;
      }
    },
  };
}
