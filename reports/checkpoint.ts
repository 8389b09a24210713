import { setImmediate } from "node:timers/promises";

/** Drawing never waits for anything, so it must pause by itself for Ctrl-C to be noticed. */
export async function checkpoint(signal?: AbortSignal): Promise<void> {
  await setImmediate();
  signal?.throwIfAborted();
}
