import { setTimeout as pause } from 'node:timers/promises';

/** Generous, because only a failing test waits this long. */
export const PATIENCE_MS = 45_000;

/** Repeats an attempt until it does not throw, and returns its result. Past the deadline its error is the test's. */
export async function eventually<T>(attempt: () => T | Promise<T>, patienceMs = PATIENCE_MS): Promise<T> {
  const deadline = Date.now() + patienceMs;
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await pause(50);
    }
  }
}
