import type { Task } from '../task.ts';
import { convergenceTask } from './convergence.ts';
import { cutoutsTask } from './cutouts.ts';
import { frontTask } from './front-study.ts';
import { loadStepsTask } from './load-steps.ts';
import { profilesTask } from './profiles.ts';
import { resultTablesTask } from './result-tables.ts';
import { spectrumTask } from './spectrum.ts';

export const tasks: Task[] = [
  resultTablesTask,
  profilesTask,
  convergenceTask,
  loadStepsTask,
  frontTask,
  spectrumTask,
  cutoutsTask,
];
