import { rankingAt } from "../../harness/results/queries.js";
import type { RankedTiming } from "../../harness/results/schema.js";
import type { Run } from "../runs.js";
import { millions, withInterval } from "../text/numbers.js";

export const RATE_TITLE = "million permutations per second";

export function rankingOf({ results, n }: Run): RankedTiming[] {
  return rankingAt(results.timings, n);
}

export function rateIn(timing: RankedTiming): number {
  return timing.permutationsPerSecond / 1e6;
}

export function rateTip(timing: RankedTiming): string {
  return `${timing.algorithm}, n = ${timing.n}: ${withInterval(millions(timing))} million a second`;
}

export function conditions({ results, n }: Run): string {
  return `n = ${n}, ${results.settings.consumer} consumer.`;
}
