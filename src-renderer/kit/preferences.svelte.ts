const KEY = 'yieldpoint.preferences';

interface Preferences {
  /** Undefined follows the system. */
  theme?: 'light' | 'dark';
  /** CSV files get semicolons and decimal commas. */
  semicolons: boolean;
  /** Of the plots and tables under the part, in pixels. */
  drawerHeight: number;
}

function stored(): Partial<Preferences> {
  try {
    return JSON.parse(localStorage.getItem(KEY) ?? '{}');
  } catch {
    return {};
  }
}

export const preferences: Preferences = $state({ semicolons: false, drawerHeight: 196, ...stored() });

export function setPreferences(changes: Partial<Preferences>): void {
  localStorage.setItem(KEY, JSON.stringify(Object.assign(preferences, changes)));
}
