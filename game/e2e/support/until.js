import { setTimeout as sleep } from "node:timers/promises";

/** Only a failing test waits this long, so it is generous enough for a very busy machine. */
export const PATIENCE = 120_000;

/** Polls until `check` gives something truthy, and returns that.
 * @template T
 * @param {() => T | Promise<T>} check
 * @param {() => string} describe what was awaited, for the failure
 * @returns {Promise<NonNullable<T>>} */
export async function until(check, describe = () => String(check)) {
  const began = performance.now();
  for (;;) {
    const result = await check();
    if (result) return result;
    const waited = performance.now() - began;
    if (waited > Number(process.env.SEAVIEW_PATIENCE ?? PATIENCE)) throw new Error(`gave up waiting for ${describe()}`);
    await sleep(Math.min(100, 4 + waited / 8));
  }
}
