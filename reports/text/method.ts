import { isRanked, rankedSizes } from "../../harness/results/queries.js";
import type { Results, Settings } from "../../harness/results/schema.js";
import { listed, plural } from "./numbers.js";

const CONSUMERS: Record<Settings["consumer"], string> = {
  touch: "reads one element",
  scan: "reads all n elements",
  tour: "finds the shortest tour over a seeded distance matrix",
};

export function describeMachine({ machine }: Results): string {
  const compiler = machine.compiler ? `; native code by ${machine.compiler}` : "";
  return `${machine.cpu}, ${plural(machine.cores, "core")}, ${machine.memoryGiB} GiB, ${machine.os}, Node ${machine.node} (V8 ${machine.v8})${compiler}`;
}

function timingMethod(results: Results): string[] {
  const ranked = results.timings.filter(isRanked);
  if (ranked.length === 0) return [];
  const isolates = ranked.map((timing) => timing.isolates.filter(({ counted }) => counted).length);
  const [fewest, most] = [Math.min(...isolates), Math.max(...isolates)];
  const above = ranked.some(({ verified }) => verified === "count")
    ? " (above n = 11, to make n! visits)"
    : "";
  return [
    `Each algorithm was verified to visit every permutation exactly once${above}, then timed at n = ${listed(rankedSizes(ranked))} with a consumer that ${CONSUMERS[results.settings.consumer]}.`,
    `Each case ran in ${fewest === most ? most : `${fewest} to ${most}`} fresh V8 isolates, one at a time and in shuffled rounds, after warm-up; isolates in which a calibration loop showed interference were replaced as far as time allowed.`,
    "An isolate's figure is its fastest sample. Rates are 20% trimmed geometric means over isolates, with 95% Student intervals.",
  ];
}

/** A paragraph to paste under a table or figure. */
export function describeMethod(results: Results): string {
  const { code, settings, scaling, counts } = results;
  const scale = `One enumeration was split into ranges of ranks, proved to cover it exactly once, and timed in ${scaling[0]?.samples.length} shuffled rounds with a consumer that ${CONSUMERS[settings.consumer]}; intervals are 95% Student intervals.`;
  return [
    ...timingMethod(results),
    ...(scaling.length > 0 ? [scale] : []),
    ...(counts.length > 0 ? ["Counts are exact totals over whole enumerations."] : []),
    `Measured on ${results.startedAt.slice(0, 10)} with permbench ${code.version} (commit ${code.commit.replace(/^(\w{7})\w{33}/, "$1")}, seed ${settings.seed}) on ${describeMachine(results)}.`,
    ...(results.complete ? [] : ["The run was not finished."]),
  ].join(" ");
}
