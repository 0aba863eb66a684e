/**
 * Runs `work` on the latest value of `source`, one run at a time and with a short rest between runs, so that typing or
 * dragging never builds a queue. The last value is worked on even when the component has gone.
 */
export function follow<Value>(
  source: () => Value | undefined,
  work: (value: Value) => Promise<void>,
  restMs: number,
): void {
  let waiting: Value | undefined;
  let isBusy = false;

  async function drain(): Promise<void> {
    isBusy = true;
    try {
      do {
        await new Promise((resolve) => setTimeout(resolve, restMs));
        const value = waiting;
        waiting = undefined;
        if (value !== undefined) await work(value);
      } while (waiting !== undefined);
    } finally {
      isBusy = false;
    }
  }

  $effect(() => {
    waiting = source();
    if (!isBusy) void drain();
  });
}
