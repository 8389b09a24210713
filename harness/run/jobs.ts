import { forEachConcurrently, type Outcome } from "../execution/executor.js";
import type { Task, TaskKind } from "../worker/tasks.js";
import type { Session } from "./session.js";

/** The catalogue's exact work is planned, so this limit only ends a kernel that hangs. */
const MIN_POOLED_TIMEOUT_SECONDS = 300;

/** An untimed task. */
export interface Job<Kind extends TaskKind> {
  readonly task: Task<Kind>;
  /** Only the catalogue's code may share an isolate. */
  readonly shares: boolean;
  readonly estimatedSeconds: number;
  /** An earlier job may have made this one pointless. */
  isWanted(): boolean;
  settle(outcome: Outcome<Kind>): void;
}

export interface Stage {
  readonly phase: string;
  readonly timeoutSeconds: number;
  /** The estimate for all that follows this stage. */
  readonly laterSeconds?: number;
}

/** Runs the catalogue's jobs on all cores, the longest first, then the others one at a time. */
export async function runJobs<Kind extends TaskKind>(
  jobs: readonly Job<Kind>[],
  stage: Stage,
  session: Session,
): Promise<void> {
  const { executor } = session;
  const { phase, timeoutSeconds, laterSeconds } = stage;
  const pending = new Set(jobs);
  function showProgress(): void {
    if (jobs.length === 0) return;
    let seconds = 0;
    for (const job of pending)
      seconds += job.estimatedSeconds / (job.shares ? executor.threads : 1);
    const secondsLeft = laterSeconds === undefined ? undefined : seconds + laterSeconds;
    session.progress({ phase, done: jobs.length - pending.size, total: jobs.length, secondsLeft });
  }
  const limitOf = (job: Job<Kind>): number =>
    job.shares ? Math.max(MIN_POOLED_TIMEOUT_SECONDS, 3 * timeoutSeconds) : timeoutSeconds;

  showProgress();
  const shared = jobs
    .filter((job) => job.shares)
    .sort((a, b) => b.estimatedSeconds - a.estimatedSeconds);
  await forEachConcurrently(shared, executor.threads, async (job) => {
    const outcome = await executor.pooled(job.task, limitOf(job));
    // A failure in the pool may be a neighbour's, so the job is tried again alone.
    if (!outcome.ok) return;
    job.settle(outcome);
    pending.delete(job);
    showProgress();
  });
  await executor.rest();
  for (const job of pending) {
    if (job.isWanted()) job.settle(await executor.alone(job.task, limitOf(job)));
    pending.delete(job);
    showProgress();
  }
}
