import jStat from "jstat";
import { mean, sampleStandardDeviation } from "simple-statistics";
import type { Interval } from "../results/schema.js";

/** An estimate of a positive quantity, on the scale of its natural logarithm. */
export interface Estimate {
  readonly centre: number;
  readonly standardError: number;
  readonly degreesOfFreedom: number;
}

const TRIMMED_SHARE = 0.2;
/** Equal samples show only that the spread is below the digits kept of them. */
const MIN_STANDARD_ERROR = 1e-5;

/**
 * The 20% trimmed mean of the logarithms, with Tukey and McLaughlin's standard error, from two or
 * more values. Trimming keeps one badly compiled isolate in five from moving the result.
 */
export function estimate(values: readonly number[]): Estimate {
  const logs = values.map(Math.log).sort((a, b) => a - b);
  const count = logs.length;
  const cut = Math.floor(count * TRIMMED_SHARE);
  const kept = logs.slice(cut, count - cut);
  const winsorised = logs.map((log) => Math.min(Math.max(log, kept[0]), kept[kept.length - 1]));
  // Yuen's form of the error, which holds its level in small samples.
  const error =
    sampleStandardDeviation(winsorised) *
    Math.sqrt((count - 1) / (kept.length * (kept.length - 1)));
  return {
    centre: mean(kept),
    standardError: Math.max(MIN_STANDARD_ERROR, error),
    degreesOfFreedom: kept.length - 1,
  };
}

function critical(confidence: number, degreesOfFreedom: number): number {
  return jStat.studentt.inv((1 + confidence) / 2, degreesOfFreedom);
}

/** Student's interval, back on the original scale. */
export function intervalOf(
  { centre, standardError, degreesOfFreedom }: Estimate,
  confidence = 0.95,
): Interval {
  // With one degree of freedom and many comparisons, the ends could pass what a double holds.
  const margin = Math.min(20, critical(confidence, degreesOfFreedom) * standardError);
  return [Math.exp(centre - margin), Math.exp(centre + margin)];
}

/** The estimate behind a stored rate and its 95% interval. */
export function estimateOfRate(rate: {
  permutationsPerSecond: number;
  ci95: Interval;
  degreesOfFreedom: number;
}): Estimate {
  const { permutationsPerSecond, ci95, degreesOfFreedom } = rate;
  const error = Math.log(ci95[1] / ci95[0]) / 2 / critical(0.95, degreesOfFreedom);
  return {
    centre: Math.log(permutationsPerSecond),
    standardError: Math.max(MIN_STANDARD_ERROR, error),
    degreesOfFreedom,
  };
}

/** The ratio of two independent estimates, with Welch's degrees of freedom. */
export function divide(top: Estimate, bottom: Estimate): Estimate {
  const [a, b] = [top.standardError ** 2, bottom.standardError ** 2];
  return {
    centre: top.centre - bottom.centre,
    standardError: Math.sqrt(a + b),
    degreesOfFreedom:
      (a + b) ** 2 / (a ** 2 / top.degreesOfFreedom + b ** 2 / bottom.degreesOfFreedom),
  };
}
