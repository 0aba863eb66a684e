import type { Problem } from '../../../src-shared/problems.ts';

export type KeyPath = NonNullable<Problem['path']>;
type Branch = Record<string | number, unknown>;

export const valueAt = (root: unknown, path: KeyPath): unknown =>
  path.reduce((branch, key) => (branch as Branch | undefined)?.[key], root);

/** Undefined removes the key. Objects on the way are made when needed, and removed when left empty. */
export function setAt(root: object, [key, ...rest]: KeyPath, value: unknown): void {
  const branch = root as Branch;
  if (rest.length > 0) {
    const child = (branch[key] ??= {}) as object;
    setAt(child, rest, value);
    if (Object.keys(child).length === 0) Reflect.deleteProperty(branch, key);
  } else if (value === undefined) Reflect.deleteProperty(branch, key);
  else branch[key] = value;
}

export const startsWith = (path: KeyPath | undefined, prefix: KeyPath): boolean =>
  path !== undefined && prefix.every((key, i) => path[i] === key);
