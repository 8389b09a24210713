import { formatDuration, SECONDS_PER_YEAR } from "../../harness/results/duration.js";
import { BASELINE } from "../../harness/results/queries.js";
import type { RankedTiming } from "../../harness/results/schema.js";
import { AXIS_GUTTER, type Axis, SIZE_TITLE, wholeAxis } from "../charts/axis.js";
import { type Line, linePanel } from "../charts/line-panel.js";
import { lookOf } from "../charts/look.js";
import type { Run } from "../runs.js";
import type { Canvas, Drawing, Figure } from "./figure.js";
import { conditions, rankingOf } from "./rates.js";

const SIZES: number[] = Array.from({ length: 11 }, (_, i) => 10 + i);

const TICKS: readonly (readonly [seconds: number, label: string])[] = [
  [0.01, "10 ms"],
  [1, "1 s"],
  [60, "1 min"],
  [3600, "1 h"],
  [86_400, "1 day"],
  [SECONDS_PER_YEAR, "1 yr"],
  [100 * SECONDS_PER_YEAR, "100 yr"],
  [1e4 * SECONDS_PER_YEAR, "10⁴ yr"],
  [1e6 * SECONDS_PER_YEAR, "10⁶ yr"],
];

function secondsFor(timing: RankedTiming, n: number): number {
  let seconds = 1 / timing.permutationsPerSecond;
  for (let factor = 2; factor <= n; factor++) seconds *= factor;
  return seconds;
}

/** All lines are parallel, so a few tell it all: the two extremes, the baseline and the user's own. */
function chosen(run: Run): RankedTiming[] {
  const ranking = rankingOf(run);
  const modules = run.results.algorithms
    .filter(({ group }) => group === "module")
    .map(({ id }) => id);
  return ranking.filter(
    ({ algorithm }, i) =>
      i === 0 || i === ranking.length - 1 || algorithm === BASELINE || modules.includes(algorithm),
  );
}

function draw({ run, runs, width }: Canvas): Drawing | undefined {
  const lines = chosen(run).map((timing): Line => {
    const { algorithm } = timing;
    const points = SIZES.map((n) => {
      const seconds = secondsFor(timing, n);
      return {
        x: n,
        y: seconds,
        tip: `${algorithm}, n = ${n}: about ${formatDuration(seconds)} (extrapolated)`,
      };
    });
    return {
      algorithm,
      label: `${algorithm}: ${formatDuration(secondsFor(timing, 20))}`,
      look: lookOf(run.results, algorithm),
      dashed: true,
      points,
    };
  });
  if (lines.length === 0) return undefined;
  const times = runs.flatMap(chosen).flatMap((timing) => SIZES.map((n) => secondsFor(timing, n)));
  const domain = [Math.min(...times) / 3, Math.max(...times) * 3] as const;
  const ticks = TICKS.filter(([seconds]) => seconds > domain[0] && seconds < domain[1]);
  const y: Axis = {
    title: "time on one core (log scale)",
    type: "log",
    domain,
    ticks: ticks.map(([seconds]) => seconds),
    labels: ticks.map(([, label]) => label),
  };
  return {
    gutter: AXIS_GUTTER,
    note: `Not measured: n! divided by the rate at ${conditions(run)}`,
    panels: [linePanel({ lines, x: wholeAxis(SIZE_TITLE, SIZES), y, width, height: 250 })],
  };
}

export const timeToEnumerate: Figure = {
  name: "time-to-enumerate",
  title: "Time to enumerate n! permutations, extrapolated",
  kind: "timed",
  draw,
};
