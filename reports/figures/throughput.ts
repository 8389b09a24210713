import { encode, zeroAxis } from "../charts/axis.js";
import { keyFor, lookOf } from "../charts/look.js";
import { literal, quantity, ruleLayer, TIP, withData } from "../charts/marks.js";
import { layOutRows, valueLayer } from "../charts/rows.js";
import { INK } from "../charts/theme.js";
import { millions } from "../text/numbers.js";
import type { Canvas, Drawing, Figure } from "./figure.js";
import { conditions, RATE_TITLE, rankingOf, rateIn, rateTip } from "./rates.js";

const VALUE_ROOM = 34;

function draw({ run, runs, width }: Canvas): Drawing | undefined {
  const ranking = rankingOf(run);
  if (ranking.length === 0) return undefined;
  const everyRun = runs.flatMap(rankingOf);
  const ids = [...new Set(everyRun.map(({ algorithm }) => algorithm))];
  const rows = layOutRows(ids, width, true);
  const plotWidth = width - rows.gutter - VALUE_ROOM;
  // One wild interval must not flatten all bars: it runs to the edge instead.
  const top = Math.min(
    1.5 * Math.max(...everyRun.map(rateIn)),
    Math.max(...everyRun.map(({ ci95 }) => ci95[1] / 1e6)),
  );
  const x = encode("x", "rate", zeroAxis(RATE_TITLE, top, Math.max(2, plotWidth / 60)), plotWidth);
  const values = ranking.map((timing) => ({
    algorithm: timing.algorithm,
    ...rows.place(ids.indexOf(timing.algorithm), timing.algorithm),
    ...lookOf(run.results, timing.algorithm),
    rate: rateIn(timing),
    low: timing.ci95[0] / 1e6,
    high: Math.min(top, timing.ci95[1] / 1e6),
    value: millions(timing).value,
    tip: rateTip(timing),
  }));
  const { y } = rows;
  const whisker = { y, x: quantity("low"), x2: { field: "high" } };
  const caps = ["low", "high"].map((end) => ({
    mark: { type: "tick", aria: false, color: INK, opacity: 1, thickness: 0.8, size: 6 },
    encoding: { y, x: quantity(end) },
  }));
  const layer = [
    {
      mark: { type: "bar" },
      encoding: { y, x: { ...x, stack: null }, fill: literal("colour"), ...TIP },
    },
    // A white halo keeps the interval visible on a dark bar.
    ruleLayer(whisker, { color: "white", strokeWidth: 3 }),
    ruleLayer(whisker, { color: INK, strokeWidth: 1 }),
    ...caps,
    valueLayer(y, "high"),
    ...rows.names,
  ];
  return {
    gutter: rows.gutter,
    note: `${conditions(run)} Whiskers are 95% intervals.`,
    panels: [withData(values, { width: plotWidth, height: rows.height, layer })],
    key: keyFor(
      run.results,
      ranking.map(({ algorithm }) => algorithm),
    ),
  };
}

export const throughput: Figure = {
  name: "throughput",
  title: "Throughput",
  kind: "timed",
  claims: ["heap-fastest", "gs-as-fast", "baruchel-comparable"],
  draw,
};
