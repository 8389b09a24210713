import { quantile } from "simple-statistics";
import type { Isolate } from "../results/schema.js";

/** The run's quiet level is this quantile of its calibrations, so a lucky reading cannot set it. */
const QUIET_QUANTILE = 0.1;
const DISTURBED_ABOVE = 1.1;

/** The calibration reading above which an isolate of this run counts as disturbed. */
export function disturbanceLimit(isolates: readonly Pick<Isolate, "calibrationNs">[]): number {
  if (isolates.length === 0) return Number.POSITIVE_INFINITY;
  return (
    DISTURBED_ABOVE *
    quantile(
      isolates.map((isolate) => isolate.calibrationNs),
      QUIET_QUANTILE,
    )
  );
}

/**
 * Counts the undisturbed isolates, and as many of the least disturbed as make up `atLeast`.
 * It never looks at an isolate's own time, so it cannot favour one result over another.
 */
export function markCounted(
  isolates: readonly Isolate[],
  limit: number,
  atLeast: number,
): Isolate[] {
  const quietestFirst = isolates.toSorted((a, b) => a.calibrationNs - b.calibrationNs);
  return isolates.map((isolate) => ({
    ...isolate,
    counted: isolate.calibrationNs <= limit || quietestFirst.indexOf(isolate) < atLeast,
  }));
}
