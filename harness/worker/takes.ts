import type { Samples, Slice } from "./tasks.js";

/** A stretch of samples. tinybench sorts those of one run, so drift shows only between takes. */
export interface Take {
  /** Nanoseconds per permutation. */
  readonly samples: readonly number[];
  /** The calibration around its least disturbed sample. */
  readonly calibrationNs: number;
}

/** If the later take is this much faster, the earlier one was still warm-up. */
const SETTLED_WITHIN = 0.95;
const MAX_EXTRA_HALVES = 3;
/** Takes whose calibrations differ by more say nothing about drift in the code. */
const COMPARABLE_WITHIN = 1.05;

function driftOf(early: Take, late: Take): number | undefined {
  const machine = late.calibrationNs / early.calibrationNs;
  if (Math.max(machine, 1 / machine) > COMPARABLE_WITHIN) return undefined;
  return Math.min(...late.samples) / Math.min(...early.samples);
}

/** An early and a late take. Each is repeated until it is undisturbed, while patience lasts. */
export function takeHalves(
  take: () => Take,
  slice: Slice,
  now: () => number,
): [early: Take, late: Take] {
  let patienceMs = slice.patienceMs;
  function quietTake(): Take {
    let best = take();
    while (best.calibrationNs > slice.disturbedAboveNs && patienceMs > 0) {
      const start = now();
      const next = take();
      patienceMs -= now() - start;
      if (next.calibrationNs < best.calibrationNs) best = next;
    }
    return best;
  }
  let [early, late] = [quietTake(), quietTake()];
  for (
    let extra = 0;
    extra < MAX_EXTRA_HALVES && (driftOf(early, late) ?? 1) < SETTLED_WITHIN;
    extra++
  ) {
    [early, late] = [late, quietTake()];
  }
  return [early, late];
}

function rounded(value: number): number {
  return Number(value.toPrecision(5));
}

/** One isolate's figure is its fastest sample, since interference only ever adds time. */
export function condense(early: Take, late: Take, bytesPerPermutation: number): Samples {
  const samples = [...early.samples, ...late.samples].map(rounded);
  const drift = driftOf(early, late);
  return {
    nsPerPermutation: Math.min(...samples),
    samples,
    drift: drift && rounded(drift),
    bytesPerPermutation: rounded(bytesPerPermutation),
    calibrationNs: rounded(Math.min(early.calibrationNs, late.calibrationNs)),
  };
}
