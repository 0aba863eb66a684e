export interface Toast {
  message: string;
  isError?: boolean;
  /** Until it is dismissed, as an error does. */
  stays?: boolean;
  action?: { label: string; run: () => unknown };
}

const SHOWN_MS = 6000;
const SHOWN_WITH_ACTION_MS = 20_000;
const MOST_SHOWN = 4;

export const toasts: (Toast & { id: number })[] = $state([]);
let nextId = 0;

export function dismiss(id: number): void {
  const index = toasts.findIndex((shown) => shown.id === id);
  if (index >= 0) toasts.splice(index, 1);
}

/** Shows a message at the foot of the window. Gives its id. */
export function toast(content: Toast): number {
  const id = nextId++;
  if (toasts.push({ ...content, id }) > MOST_SHOWN) toasts.shift();
  const duration = content.action ? SHOWN_WITH_ACTION_MS : SHOWN_MS;
  if (!content.isError && !content.stays) setTimeout(() => dismiss(id), duration);
  return id;
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Runs an action that has no place of its own to show a failure. */
export async function attempt(action: () => unknown): Promise<void> {
  try {
    await action();
  } catch (error) {
    toast({ message: messageOf(error), isError: true });
  }
}
