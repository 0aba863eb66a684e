const KEY = 'yieldpoint.preferences';

interface Preferences {
  /** Undefined follows the system. */
  theme?: 'light' | 'dark';
  /** CSV files get semicolons and decimal commas. */
  semicolons: boolean;
}

function stored(): Partial<Preferences> {
  try {
    return JSON.parse(localStorage.getItem(KEY) ?? '{}');
  } catch {
    return {};
  }
}

export const preferences: Preferences = $state({ semicolons: false, ...stored() });

export function setPreferences(changes: Partial<Preferences>): void {
  localStorage.setItem(KEY, JSON.stringify(Object.assign(preferences, changes)));
}
