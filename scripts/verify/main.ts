import { Command } from 'commander';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { openOutputFolder } from '../../src-main/hosts/cli/output-folder.ts';
import { writeReport } from '../../src-main/hosts/cli/report-command.ts';
import { benchmarks, seedScatter } from './benchmarks.ts';
import { fillPage } from './page.ts';
import { PAPER_SECTIONS } from './paper-sections.ts';
import { PICTURE_FOLDER, VerificationRecord } from './record.ts';

const DOCS = join(import.meta.dirname, '../../docs');
const PAGE = 'verification.md';

const { quick = false, out } = new Command('npm run verify --')
  .description(`Runs the paper's studies and the benchmarks, checks them, and rewrites docs/${PAGE}.`)
  .option('--quick', 'use few nodes and wider tolerances, and leave docs/ as it is')
  .option('--out <folder>', "where every study's files go (default: a new temporary folder)")
  .parse()
  .opts<{ quick?: boolean; out?: string }>();

const scratch = out ?? mkdtempSync(join(tmpdir(), 'yieldpoint-verification-'));
openOutputFolder(scratch);
const record = new VerificationRecord(quick);
const processorSeconds = (): number => (process.cpuUsage().user + process.cpuUsage().system) / 1e6;
for (const section of [...PAPER_SECTIONS, benchmarks, seedScatter]) {
  const start = processorSeconds();
  section(record);
  console.error(`${section.name}: ${(processorSeconds() - start).toFixed(1)} s of processor time`);
}
for (const [name, report] of record.reports) {
  await writeReport(openOutputFolder(join(scratch, name)), report, {}, quick ? ['csv'] : ['csv', 'svg', 'html']);
}

const machine = `${availableParallelism()} cores of ${cpus()[0]?.model.trim()}`;
const minutes = (processorSeconds() / 60).toFixed(1);
record.write(
  'run',
  `The run shown here, ${quick ? "in the quick mode and far below the paper's sizes" : "at the paper's sizes"}, made ${record.checks} checks in ${minutes} minutes of processor time, on ${machine}.`,
);

// A figure that is off never reaches the manual.
const hasPassed = record.failures.length === 0;
const destination = quick || !hasPassed ? scratch : DOCS;
const source = join(DOCS, PAGE);
const page = fillPage(readFileSync(source, 'utf8'), record.blocks);
if (destination === DOCS) rmSync(join(DOCS, PICTURE_FOLDER), { recursive: true, force: true });
openOutputFolder(join(destination, PICTURE_FOLDER)).write(record.pictures);
writeFileSync(join(destination, PAGE), await format(page, { ...(await resolveConfig(source)), filepath: source }));

for (const failure of record.failures) console.error(`Off: ${failure}`);
console.log(`${record.checks} checks, ${record.failures.length} off. The page is ${join(destination, PAGE)}.`);
console.log(`Every study's files are in ${scratch}.`);
process.exitCode = hasPassed ? 0 : 1;
