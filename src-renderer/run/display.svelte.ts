import type { Point } from '../../src-shared/case/schema.ts';
import type { Camera } from '../field/camera.ts';
import { answer } from '../shell/commands.svelte.ts';
import type { Shown } from './frames.ts';

/** How results are looked at. These carry over from run to run, so that one can flip between variants. */
export const look = $state({
  shown: 'mises' as Shown,
  isDeformed: true,
  isSmooth: false,
  showNodes: false,
  showConditions: false,
  showOutline: true,
  showExtremes: true,
  showSingular: true,
});

/** The settings that suit only one part. Two runs side by side share them. */
export class Display {
  /** Undefined chooses one. */
  scale = $state<number>();
  /** The ends of the colour scale that the user has fixed, for each field. */
  limits: Partial<Record<Shown, { min?: number; max?: number }>> = $state({});
  pole: Point = $state([0, 0]);
  camera = $state.raw<Camera>();

  /** Make it while a component is being set up. */
  constructor(zoom: (factor: number) => void) {
    answer({
      'show-mises': () => (look.shown = 'mises'),
      'show-displacement': () => (look.shown = 'u'),
      'show-plastic-strain': () => (look.shown = 'peeq'),
      'show-plastic-zone': () => (look.shown = 'plastic'),
      'toggle-deformed': () => (look.isDeformed = !look.isDeformed),
      'zoom-in': () => zoom(1.5),
      'zoom-out': () => zoom(1 / 1.5),
      fit: () => (this.camera = undefined),
    });
  }
}
