import { median } from "simple-statistics";
import type { CaseChange, Comparison } from "../results/comparison.js";
import { isFailure, isRanked } from "../results/queries.js";
import type { Interval, RankedTiming, Results, Timing } from "../results/schema.js";
import { divide, estimateOfRate, intervalOf } from "../statistics/estimate.js";

export const DEFAULT_THRESHOLD_PERCENT = 5;

/** Runs differ by about this much even when their calibrations agree. It widens both ends. */
const DRIFT_BETWEEN_RUNS = 0.01;
/** A kernel can lose up to about twice as much to a disturbance as the calibration loop does. */
const MAX_SENSITIVITY = 2;

function calibrationOf(timing: RankedTiming): number | undefined {
  const readings = timing.isolates
    .filter(({ counted }) => counted)
    .map(({ calibrationNs }) => calibrationNs);
  return readings.length > 0 ? median(readings) : undefined;
}

/** How many times as fast the machine itself was for the new samples. */
function machineRatio(before: RankedTiming, after: RankedTiming): number {
  const [then, now] = [calibrationOf(before), calibrationOf(after)];
  return then && now ? then / now : 1;
}

interface Rules {
  readonly confidence: number;
  readonly thresholdPercent: number;
  /** Between different machines the change of speed is the point, and is not allowed for. */
  readonly allowsForDrift: boolean;
}

function changeOf(before: RankedTiming, after: RankedTiming, rules: Rules): CaseChange {
  const change = divide(estimateOfRate(after), estimateOfRate(before));
  const [low, high] = intervalOf(change, rules.confidence);
  const machine = machineRatio(before, after);
  // The machine explains anything from none of its change to all of it, amplified.
  const explained = rules.allowsForDrift ? machine ** MAX_SENSITIVITY : 1;
  const interval: Interval = [
    low / Math.max(1, explained) / (1 + DRIFT_BETWEEN_RUNS),
    (high / Math.min(1, explained)) * (1 + DRIFT_BETWEEN_RUNS),
  ];
  const ratio = Math.exp(change.centre);
  let verdict: CaseChange["verdict"] = "no clear change";
  if (interval[0] > 1) verdict = "faster";
  if (interval[1] < 1) verdict = "slower";
  return {
    algorithm: after.algorithm,
    n: after.n,
    oldPermutationsPerSecond: before.permutationsPerSecond,
    newPermutationsPerSecond: after.permutationsPerSecond,
    ratio,
    ci95: interval,
    machineRatio: machine,
    verdict,
    regression: verdict === "slower" && ratio < 1 - rules.thresholdPercent / 100,
  };
}

function differences(before: Results, after: Results): string[] {
  const aspects: [string, (results: Results) => string][] = [
    ["machine", ({ machine }) => `${machine.cpu}, ${machine.cores} cores, ${machine.os}`],
    ["runtime", ({ machine }) => `Node ${machine.node}, V8 ${machine.v8}`],
    ["consumer", ({ settings }) => settings.consumer],
  ];
  return aspects
    .filter(([, describe]) => describe(before) !== describe(after))
    .map(
      ([name, describe]) =>
        `The ${name} differs (old: ${describe(before)}; new: ${describe(after)}), so the ratios show that too.`,
    );
}

function twinIn(results: Results, { algorithm, n }: Timing): Timing | undefined {
  return results.timings.find((timing) => timing.algorithm === algorithm && timing.n === n);
}

/** The ranked cases of `own` that `other` did not rank. */
function rankedOnlyIn(own: Results, other: Results): Timing[] {
  return own.timings.filter((timing) => isRanked(timing) && twinIn(other, timing)?.status !== "ok");
}

export function compare(before: Results, after: Results, thresholdPercent: number): Comparison {
  const pairs = before.timings.filter(isRanked).flatMap((old) => {
    const twin = twinIn(after, old);
    return twin && isRanked(twin) ? [[old, twin] as const] : [];
  });
  const rules: Rules = {
    // Bonferroni: all the intervals hold together with 95% confidence.
    confidence: 1 - 0.05 / Math.max(1, pairs.length),
    thresholdPercent,
    allowsForDrift:
      before.machine.cpu === after.machine.cpu && before.machine.v8 === after.machine.v8,
  };
  const cases = pairs.map(([old, twin]) => changeOf(old, twin, rules));
  const broken = after.timings.flatMap((timing) =>
    !isRanked(timing) && isFailure(timing) && twinIn(before, timing)?.status === "ok"
      ? [{ algorithm: timing.algorithm, n: timing.n, status: timing.status, reason: timing.reason }]
      : [],
  );
  const isBroken = (timing: Timing): boolean =>
    broken.some(({ algorithm, n }) => algorithm === timing.algorithm && n === timing.n);
  const named = ({ algorithm, n }: Timing): { algorithm: string; n: number } => ({ algorithm, n });
  const onlyIn = (own: Results, other: Results): Timing[] => [
    ...rankedOnlyIn(own, other).filter((timing) => !isBroken(timing)),
    ...own.timings.filter((timing) => !isRanked(timing) && !twinIn(other, timing)),
  ];

  const warnings = differences(before, after);
  if (!before.complete || !after.complete)
    warnings.push("A run is unfinished; finish it with --resume for narrower intervals.");
  if (
    rules.allowsForDrift &&
    cases.some((change) => Math.abs(Math.log(change.machineRatio)) > 0.05)
  ) {
    warnings.push(
      "The machine's own speed changed between the runs, which widens the intervals and can hide a change. Run both again when it is quiet.",
    );
  }
  return {
    thresholdPercent,
    regressed: broken.length > 0 || cases.some(({ regression }) => regression),
    cases,
    broken,
    onlyInOld: onlyIn(before, after).map(named),
    onlyInNew: onlyIn(after, before).map(named),
    warnings,
  };
}
