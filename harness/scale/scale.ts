import { getKernel } from "../../algorithms/catalogue.js";
import { factorial } from "../../algorithms/core/factorial.js";
import { InputError } from "../input-error.js";
import type { Plan } from "../plan/plan.js";
import { shuffled } from "../plan/shuffle.js";
import type { Results, Settings, Uncounted } from "../results/schema.js";
import { tooSlow, verifySeconds } from "../run/costs.js";
import { scalingOf } from "./scaling.js";
import { splitRanks } from "./split.js";
import { KernelFailure, prove, type ScaleSession, type Trial, timeTeam } from "./trial.js";

/** Several ranges a worker, handed out as workers come free, so that a slow core holds none up. */
const RANGES_PER_WORKER = 16;
/** About what a tuned kernel takes a permutation, with each consumer. */
const ROUGH_NS: Record<Settings["consumer"], number> = { touch: 1, scan: 6, tour: 10 };

/** 1..cores, or on a large machine the powers of two and the cores. */
function workerCounts(cores: number): number[] {
  const all = Array.from({ length: cores }, (_, i) => i + 1);
  return cores <= 16
    ? all
    : all.filter((workers) => workers === cores || Number.isInteger(Math.log2(workers)));
}

function planTrials({ start: { settings, machine } }: Plan): Trial[] {
  const [n] = settings.sizes;
  const slow = tooSlow(
    verifySeconds({ n, estimatedNs: ROUGH_NS[settings.consumer] }),
    settings.timeoutSeconds,
  );
  if (slow) throw new InputError(`n = ${n} ${slow}`);
  if (factorial(n) > Number.MAX_SAFE_INTEGER)
    throw new InputError("scale counts exactly only up to n = 18");
  return settings.algorithms.flatMap((algorithm) => {
    if (!getKernel(algorithm).createRange)
      throw new InputError(`${algorithm} cannot enumerate a range of ranks`);
    return workerCounts(machine.cores).map((workers) => {
      const ranges = splitRanks(algorithm, n, RANGES_PER_WORKER * workers);
      return { algorithm, ranges, workers, permutations: 0, threadRates: [], processRates: [] };
    });
  });
}

/** Splits one enumeration over more and more workers, beside as many independent processes. */
export async function runScale(plan: Plan, session: ScaleSession): Promise<Results> {
  const { settings } = plan.start;
  const trials = planTrials(plan);
  const uncounted: Uncounted[] = [];
  const hasFailed = ({ algorithm }: Trial): boolean =>
    uncounted.some((entry) => entry.algorithm === algorithm);

  function summarise(complete: boolean): Results {
    const timed = trials.filter((trial) => !hasFailed(trial) && trial.threadRates.length > 1);
    const scaling = timed.flatMap((trial) => {
      const single = timed.find(
        ({ algorithm, workers }) => algorithm === trial.algorithm && workers === 1,
      );
      return single ? [scalingOf(trial, single)] : [];
    });
    return { ...plan.start, complete, scaling, uncounted };
  }

  async function step(trial: Trial, round: number): Promise<void> {
    if (round === 0) {
      trial.permutations = await prove(trial, settings, session);
      return;
    }
    trial.threadRates.push(
      await timeTeam([session.createExecutor(trial.workers)], trial, settings, session),
    );
    if (trial.workers === 1) return;
    const processes = Array.from({ length: trial.workers }, () => session.createExecutor(1));
    trial.processRates.push(await timeTeam(processes, trial, settings, session));
  }

  const total = trials.length * (settings.isolates + 1);
  let done = 0;
  for (let round = 0; round <= settings.isolates; round++) {
    for (const trial of shuffled(trials, settings.seed, round)) {
      const secondsLeft = done > 0 ? (session.elapsed() / done) * (total - done) : undefined;
      session.progress({
        phase: round === 0 ? "proving coverage" : "timing",
        done: done++,
        total,
        secondsLeft,
      });
      try {
        if (!hasFailed(trial)) await step(trial, round);
      } catch (error) {
        if (!(error instanceof KernelFailure)) throw error;
        uncounted.push({
          algorithm: trial.algorithm,
          n: settings.sizes[0],
          status: "failed",
          reason: error.message,
        });
      }
      session.save(summarise(done === total));
    }
  }
  return summarise(true);
}
