import type { Task } from '../task.ts';
import { releaseTask } from './release.ts';
import { shakedownTask } from './shakedown.ts';

export const tasks: Task[] = [releaseTask, shakedownTask];
