import type { Scaling } from "../results/schema.js";
import { divide, estimate, intervalOf } from "../statistics/estimate.js";
import { LARGEST_FULLY_VERIFIED } from "../worker/verifier.js";
import type { Trial } from "./trial.js";

/** A trial's rates, against those of the same algorithm on a single worker. */
export function scalingOf(trial: Trial, single: Trial): Scaling {
  const { algorithm, ranges, workers, permutations, threadRates, processRates } = trial;
  const { n } = ranges[0];
  const threads = estimate(threadRates);
  const speedUp = divide(threads, estimate(single.threadRates));
  const scaling: Scaling = {
    algorithm,
    n,
    workers,
    permutations,
    coverage: n <= LARGEST_FULLY_VERIFIED ? "permutations" : "ranges",
    permutationsPerSecond: Math.exp(threads.centre),
    ci95: intervalOf(threads),
    samples: threadRates,
    speedUp: Math.exp(speedUp.centre),
    speedUpCi95: trial === single ? [1, 1] : intervalOf(speedUp),
  };
  if (processRates.length < 2) return scaling;
  const processes = estimate(processRates);
  const efficiency = divide(threads, processes);
  return {
    ...scaling,
    processes: {
      permutationsPerSecond: Math.exp(processes.centre),
      ci95: intervalOf(processes),
      samples: processRates,
      efficiency: Math.exp(efficiency.centre),
      efficiencyCi95: intervalOf(efficiency),
    },
  };
}
