import { FIELDS, nodalField, type FieldName } from '../../src-shared/fields.ts';
import type { FieldMap, Report } from '../../src-shared/report.ts';
import type { NodalValues, Solution } from '../../src-shared/results.ts';
import { UNITS } from '../../src-shared/units.ts';
import { incompleteNotice, notesOf } from './run-tables.ts';

type Contents = Pick<Report, 'title' | 'findings'> & Partial<Report>;

/** A report on these runs. It carries their warnings, and opens by saying so if one of them did not finish. */
export function reportOn(runs: Pick<Solution, 'summary'>[], contents: Contents): Report {
  const notices = runs.flatMap(({ summary }) => {
    const notice = incompleteNotice(summary);
    return notesOf(notice && runs.length > 1 ? `${summary.scheme}, ${summary.nodes} nodes: ${notice}` : notice);
  });
  // Runs of one case repeat a warning with other figures in it; the last run's is kept.
  const warnings = runs.flatMap(({ summary }) => summary.warnings);
  const distinct = new Map(warnings.map((warning) => [warning.replace(/[-+e\d.,]*\d/g, ''), warning]));
  return {
    tables: [],
    plots: [],
    maps: [],
    ...contents,
    status: notices.length > 0 ? 'incomplete' : (contents.status ?? 'complete'),
    findings: [...notices.slice(0, 3), ...contents.findings],
    warnings: [...(contents.warnings ?? []), ...distinct.values()],
  };
}

type Drawn = Pick<Solution, 'case' | 'mesh'>;
type Heading = Pick<FieldMap, 'id' | 'title' | 'markers' | 'caption'>;

export function valueMap(
  { case: problem, mesh }: Drawn,
  values: NodalValues,
  unit: string,
  heading: Heading,
): FieldMap {
  const { coordinates, triangles } = mesh;
  return { ...heading, unit, lengthUnit: UNITS[problem.units].length, coordinates, triangles, values };
}

export function fieldMap(run: Drawn & Pick<Solution, 'fields'>, field: FieldName, heading: Heading): FieldMap {
  const values = nodalField(field, run.fields, run.mesh.coordinates);
  return valueMap(run, values, UNITS[run.case.units][FIELDS[field].quantity], heading);
}
