import { inspected } from "../plan/modules.js";
import type { Plan } from "../plan/plan.js";
import { LARGEST_N } from "../plan/sizes.js";
import type { Subject } from "../plan/subject.js";
import type { Results } from "../results/schema.js";
import { countSeconds, isolateSeconds } from "./costs.js";
import { countJobs, LARGEST_COUNTED_IN_BENCH } from "./counting.js";
import { type Job, runJobs } from "./jobs.js";
import { Ledger } from "./ledger.js";
import { Rounds } from "./rounds.js";
import { listModuleOrders, skipSlowCases, verifyCases } from "./screening.js";
import type { Progress, Session } from "./session.js";
import { summarise } from "./summarise.js";

const SAVE_EVERY_SECONDS = 1;

async function openLedger(plan: Plan, session: Session): Promise<Ledger> {
  const subjects: Subject[] = [];
  for (const subject of plan.subjects) {
    subjects.push(await inspected(subject, session.executor, plan.start.settings.timeoutSeconds));
  }
  return new Ledger({ ...plan, subjects });
}

async function measure(ledger: Ledger, session: Session): Promise<void> {
  const { isolates, timeoutSeconds } = ledger.plan.start.settings;
  const isTimed = isolates > 0;
  let savedAt = Number.NEGATIVE_INFINITY;
  function saveIfDue(): void {
    if (session.elapsed() - savedAt < SAVE_EVERY_SECONDS) return;
    session.save(summarise(ledger, false));
    savedAt = session.elapsed();
  }
  // Progress is reported between tasks, which is also when saving disturbs no timing.
  const saving: Session = {
    ...session,
    progress(progress: Progress): void {
      saveIfDue();
      session.progress(progress);
    },
  };
  const rounds = isTimed ? new Rounds(ledger, saving) : undefined;
  const counts = (): Job<"count">[] =>
    countJobs(ledger, isTimed ? LARGEST_COUNTED_IN_BENCH : LARGEST_N);
  const countingSeconds =
    counts().reduce((sum, job) => sum + job.estimatedSeconds, 0) / session.executor.threads;

  await verifyCases(ledger, countingSeconds + (rounds?.expectedSeconds ?? 0), saving);
  await listModuleOrders(ledger, session);
  await runJobs(
    counts(),
    { phase: "counting", timeoutSeconds, laterSeconds: rounds?.expectedSeconds ?? 0 },
    saving,
  );
  await rounds?.run();
}

/**
 * Verifies, counts and (unless the settings ask for no isolates) times what the plan still lacks.
 * Nothing is saved until the input has passed every check. From then on it is, however the run ends.
 */
export async function run(plan: Plan, session: Session): Promise<Results> {
  if (plan.start.complete) return plan.start;
  try {
    const ledger = await openLedger(plan, session);
    await skipSlowCases(
      ledger,
      plan.start.settings.isolates > 0 ? isolateSeconds : countSeconds,
      session,
    );
    try {
      await measure(ledger, session);
    } catch (error) {
      session.save(summarise(ledger, false));
      throw error;
    }
    const results = summarise(ledger, true);
    session.save(results);
    return results;
  } finally {
    await session.executor.rest();
  }
}
