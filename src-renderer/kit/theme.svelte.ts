import { MediaQuery } from 'svelte/reactivity';
import { preferences, setPreferences } from './preferences.svelte.ts';

const systemIsDark = new MediaQuery('prefers-color-scheme: dark');

export const isDark = (): boolean => (preferences.theme ? preferences.theme === 'dark' : systemIsDark.current);

/** Going back to the system's theme follows the system again. */
export function toggleTheme(): void {
  const wantsDark = !isDark();
  setPreferences({ theme: wantsDark === systemIsDark.current ? undefined : wantsDark ? 'dark' : 'light' });
}
