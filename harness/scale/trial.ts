import { type Executor, forEachConcurrently } from "../execution/executor.js";
import type { Settings } from "../results/schema.js";
import type { Session } from "../run/session.js";
import { shortestTour } from "../worker/distances.js";
import type { Answer, RangeOfRanks } from "../worker/tasks.js";
import { LARGEST_FULLY_VERIFIED } from "../worker/verifier.js";
import { tiles } from "./split.js";

const WARM_UP_SECONDS = 0.25;
const MIN_SAMPLING_SECONDS = 0.5;

export interface ScaleSession extends Omit<Session, "executor"> {
  /** A process of its own, with this many workers. */
  createExecutor(threads: number): Executor;
}

/** One algorithm on one number of workers. */
export interface Trial {
  readonly algorithm: string;
  readonly ranges: readonly RangeOfRanks[];
  readonly workers: number;
  permutations: number;
  readonly threadRates: number[];
  readonly processRates: number[];
}

export class KernelFailure extends Error {}

function unwrap<Value>(answer: Answer<Value>): Value {
  if (answer.ok) return answer.value;
  throw new KernelFailure(answer.reason);
}

/** Runs the very ranges that will be timed, and returns the visits that the workers counted. */
export async function prove(
  { ranges, workers }: Trial,
  settings: Settings,
  session: ScaleSession,
): Promise<number> {
  const { n } = ranges[0];
  if (!tiles(ranges, n)) throw new KernelFailure("has ranges that leave a gap or overlap");
  const executor = session.createExecutor(workers);
  let visits = 0;
  try {
    const shares = n <= LARGEST_FULLY_VERIFIED ? [ranges] : ranges.map((range) => [range]);
    await forEachConcurrently(shares, workers, async (share) => {
      const proof = unwrap(
        await executor.pooled({ kind: "proveRanges", ranges: share }, settings.timeoutSeconds),
      );
      visits += proof.visits;
    });
  } finally {
    await executor.rest();
  }
  return visits;
}

/** The rate at which the executors, each on its own share of the ranges, get through all of them. */
export async function timeTeam(
  team: readonly Executor[],
  trial: Trial,
  settings: Settings,
  session: ScaleSession,
): Promise<number> {
  const { n } = trial.ranges[0];
  const consumer = { name: settings.consumer, seed: settings.seed };
  let shortest = Number.POSITIVE_INFINITY;

  async function sweep(executor: Executor, ranges: readonly RangeOfRanks[]): Promise<number> {
    const start = session.elapsed();
    // Twice as many as there are workers, so that a worker finds its next range waiting.
    await forEachConcurrently(ranges, 2 * executor.threads, async (range) => {
      const { tourLength } = unwrap(
        await executor.pooled({ kind: "sweepRange", ...range, consumer }, settings.timeoutSeconds),
      );
      shortest = Math.min(shortest, tourLength ?? shortest);
    });
    return ranges.reduce((sum, { count }) => sum + count, 0) / (session.elapsed() - start);
  }

  /** Independent processes wait for nobody, so their rates add up. */
  async function bestRate(ranges: readonly RangeOfRanks[], seconds: number): Promise<number> {
    const end = session.elapsed() + seconds;
    let best = 0;
    do {
      const shares = team.map((executor, member) =>
        sweep(
          executor,
          ranges.filter((_, i) => i % team.length === member),
        ),
      );
      best = Math.max(
        best,
        (await Promise.all(shares)).reduce((sum, rate) => sum + (rate || 0), 0),
      );
    } while (session.elapsed() < end);
    return best;
  }

  try {
    const starts = trial.ranges.map((range) => ({
      ...range,
      count: Math.min(range.count, 24 * n * 10_000),
    }));
    // The first pass also starts the workers, so it does not count towards the warm-up's time.
    await bestRate(starts, 0);
    await bestRate(starts, WARM_UP_SECONDS);
    const rate = await bestRate(trial.ranges, MIN_SAMPLING_SECONDS);
    if (consumer.name === "tour" && shortest !== shortestTour(n, consumer.seed)) {
      throw new KernelFailure(`finds a shortest tour of ${shortest}, which is wrong`);
    }
    return rate;
  } finally {
    await Promise.all(team.map((executor) => executor.rest()));
  }
}
