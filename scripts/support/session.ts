import { createWorkerExecutor } from "../../harness/execution/worker-executor.js";
import type { Results } from "../../harness/results/schema.js";
import type { Session } from "../../harness/run/session.js";
import { interruptibly } from "./interrupt.js";
import { createProgressDisplay } from "./progress.js";

export type Measure = (session: Session, signal: AbortSignal) => Promise<Results>;

/** Measures with real workers, a progress display and Ctrl-C. */
export async function inSession(
  measure: Measure,
  save: Session["save"] = () => {},
  advice?: () => string,
): Promise<Results> {
  const display = createProgressDisplay();
  const start = performance.now();
  const elapsed = (): number => (performance.now() - start) / 1000;
  try {
    return await interruptibly(
      (signal) =>
        measure(
          { executor: createWorkerExecutor(signal), elapsed, progress: display.show, save },
          signal,
        ),
      advice,
    );
  } finally {
    display.clear();
  }
}
