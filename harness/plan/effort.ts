import type { Slice } from "../worker/tasks.js";

export interface Effort {
  readonly sizes: readonly number[];
  readonly isolates: number;
  readonly maxIsolates: number;
  /** A case gets more isolates while its interval is wider than this, to either side. */
  readonly targetMargin: number;
  readonly claimsMaxN: number;
  /** Measuring stops here, which leaves time to draw within 3 minutes or 40 seconds. */
  readonly budgetSeconds: number;
  readonly maxSampleMs: number;
}

const FULL: Effort = {
  sizes: [7, 8, 9],
  isolates: 5,
  maxIsolates: 25,
  targetMargin: 0.02,
  claimsMaxN: 11,
  budgetSeconds: 150,
  maxSampleMs: 150,
};
const QUICK: Effort = {
  sizes: [8, 9],
  isolates: 3,
  maxIsolates: 12,
  targetMargin: 0.03,
  claimsMaxN: 10,
  budgetSeconds: 29,
  maxSampleMs: 60,
};

const MIN_SAMPLE_MS = 12;
/** What an isolate costs beside its slice: starting, compiling, metering and checking. */
export const ISOLATE_OVERHEAD_MS = 100;

export function effortOf(quick: boolean): Effort {
  return quick ? QUICK : FULL;
}

/** Sizes beyond the usual ones have no promised time. */
export function isLong(effort: Effort, n: number): boolean {
  return n > Math.max(...effort.sizes);
}

/** Slices shrink as cases are added, so that the required isolates take about half the budget. */
export function sliceFor(
  effort: Effort,
  cases: number,
  n = 1,
): Pick<Slice, "warmUpMs" | "sampleMs"> {
  // A sample is then a long sweep, and it takes several for one to go undisturbed.
  if (isLong(effort, n))
    return { sampleMs: 4 * effort.maxSampleMs, warmUpMs: 0.4 * effort.maxSampleMs };
  const shareMs = (effort.budgetSeconds * 500) / (cases * effort.isolates) - ISOLATE_OVERHEAD_MS;
  const sampleMs = Math.min(effort.maxSampleMs, Math.max(MIN_SAMPLE_MS, 0.7 * shareMs));
  return { sampleMs, warmUpMs: Math.max(10, 0.4 * sampleMs) };
}

export function plannedSeconds(effort: Effort, cases: number): number {
  const { warmUpMs, sampleMs } = sliceFor(effort, cases);
  return (cases * effort.isolates * (ISOLATE_OVERHEAD_MS + warmUpMs + sampleMs)) / 1000;
}

/** Once slices can shrink no further, a growing catalogue costs the smallest size, not more time. */
export function defaultSizes(effort: Effort, algorithms: number): number[] {
  const sizes = [...effort.sizes];
  while (
    sizes.length > 1 &&
    plannedSeconds(effort, algorithms * sizes.length) > 0.8 * effort.budgetSeconds
  ) {
    sizes.shift();
  }
  return sizes;
}
