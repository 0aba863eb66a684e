import type { Task } from '../task.ts';
import { limitLoadTask } from './limit-load.ts';

export const tasks: Task[] = [limitLoadTask];
