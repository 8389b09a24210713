import type { Samples } from "./tasks.js";

function rounded(value: number): number {
  return Number(value.toPrecision(5));
}

/**
 * One isolate's figure is its fastest sample, since interference only ever adds time.
 * `calibrations` has a reading before the first sample and one after each.
 */
export function condense(
  early: readonly number[],
  late: readonly number[],
  calibrations: readonly number[],
  bytesPerPermutation: number,
): Samples {
  const samples = [...early, ...late].map(rounded);
  // A sample was only as undisturbed as the worse of the readings on its two sides.
  const aroundSamples = calibrations.slice(1).map((after, i) => Math.max(calibrations[i], after));
  return {
    nsPerPermutation: Math.min(...samples),
    samples,
    drift: rounded(Math.min(...late) / Math.min(...early)),
    bytesPerPermutation: rounded(bytesPerPermutation),
    calibrationNs: rounded(Math.min(...aroundSamples)),
  };
}
