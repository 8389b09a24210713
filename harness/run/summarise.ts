import { judgeClaims } from "../claims/claims.js";
import { BASELINE, isRanked } from "../results/queries.js";
import type { Count, Isolate, Ratio, Results, Timing } from "../results/schema.js";
import { disturbanceLimit, markCounted } from "../statistics/disturbance.js";
import { rateOf, speedRatio } from "../statistics/rate.js";
import { standingOf } from "../statistics/standing.js";
import { LARGEST_FULLY_VERIFIED } from "../worker/verifier.js";
import type { Case, Ledger } from "./ledger.js";
import { warningsFor } from "./warnings.js";

function timingOf({ subject, n, stop, tourLength }: Case, isolates: Isolate[]): Timing {
  const algorithm = subject.facts.id;
  if (stop) return { algorithm, n, ...stop, isolates };
  const rate = rateOf(isolates);
  if (rate) {
    const verified = n <= LARGEST_FULLY_VERIFIED ? "permutations" : "count";
    return {
      algorithm,
      n,
      status: "ok",
      ...rate,
      rank: [1, 1],
      tiedWith: [],
      verified,
      tourLength,
      isolates,
    };
  }
  const sofar = isolates
    .map(({ nsPerPermutation }) => ` (one isolate: ${nsPerPermutation.toPrecision(2)} ns)`)
    .join("");
  return {
    algorithm,
    n,
    status: "skipped",
    reason: `not finished${sofar}`,
    unfinished: true,
    isolates,
  };
}

function withStandings(timings: readonly Timing[]): Timing[] {
  const ranked = timings.filter(isRanked);
  return timings.map((timing) =>
    isRanked(timing)
      ? {
          ...timing,
          ...standingOf(
            timing,
            ranked.filter(({ n }) => n === timing.n),
          ),
        }
      : timing,
  );
}

/** Each case against Heap's algorithm, its literal parent, its twin, and what the plan adds. */
function ratiosOf(ledger: Ledger, timings: readonly Timing[]): Ratio[] {
  const ranked = timings.filter(isRanked);
  return ranked.flatMap((timing) => {
    const { algorithm, n } = timing;
    const facts = ledger.algorithms.get(algorithm);
    const planned = (ledger.plan.pairs ?? [])
      .filter(([own]) => own === algorithm)
      .map(([, baseline]) => baseline);
    const baselines = [BASELINE, facts?.tunes, facts?.recursiveTwinOf, ...planned];
    return ranked
      .filter((other) => other !== timing && other.n === n && baselines.includes(other.algorithm))
      .map((other) => ({ algorithm, baseline: other.algorithm, n, ...speedRatio(timing, other) }));
  });
}

/** In the order of the plan, whichever worker finished first. */
function orderedCounts(ledger: Ledger): Count[] {
  const ids = [
    ...new Set([
      ...ledger.algorithms.keys(),
      ...ledger.counts.map(({ algorithm }) => algorithm).sort(),
    ]),
  ];
  return ledger.counts.toSorted(
    (a, b) => ids.indexOf(a.algorithm) - ids.indexOf(b.algorithm) || a.n - b.n,
  );
}

export function summarise(ledger: Ledger, complete: boolean): Results {
  const { start } = ledger.plan;
  const isTimed = start.settings.isolates > 0;
  const limit = disturbanceLimit(ledger.isolates);
  const mark = (isolates: readonly Isolate[]): Isolate[] =>
    markCounted(isolates, limit, start.settings.isolates);
  const timings = isTimed
    ? withStandings(ledger.cases.map((entry) => timingOf(entry, mark(entry.isolates))))
    : [];
  const stopped = ledger.cases.flatMap(({ subject, n, stop }) =>
    stop ? [{ algorithm: subject.facts.id, n, ...stop }] : [],
  );
  const measured: Results = {
    ...start,
    complete,
    algorithms: [...ledger.algorithms.values()],
    timings,
    controls: ledger.controls.map((control) => {
      const isolates = mark(control.isolates);
      return { ...control, rate: rateOf(isolates), isolates };
    }),
    ratios: ratiosOf(ledger, timings),
    counts: orderedCounts(ledger),
    uncounted: [...ledger.uncounted, ...(isTimed ? [] : stopped)],
  };
  return {
    ...measured,
    claims: judgeClaims(measured),
    warnings: [...warningsFor(measured, limit), ...ledger.printWarnings],
  };
}
