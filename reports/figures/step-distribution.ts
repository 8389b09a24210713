import { countUpTo } from "../../harness/results/queries.js";
import type { Count } from "../../harness/results/schema.js";
import { AXIS_GUTTER, type Axis, encode } from "../charts/axis.js";
import { columnsWithin } from "../charts/columns.js";
import { headingPanel } from "../charts/heading.js";
import { type Look, literalLook, lookOf } from "../charts/look.js";
import { literal, quantity, TIP, textLayer, withData } from "../charts/marks.js";
import type { Spec } from "../charts/spec.js";
import { INK } from "../charts/theme.js";
import { wrap } from "../charts/wrap.js";
import type { Canvas, Drawing, Figure } from "./figure.js";

const ORDERS: readonly (readonly [algorithm: string, order: string])[] = [
  ["baruchel-list", "baruchel"],
  ["lexicographic", "lexicographic"],
  ["plain-changes", "plain-changes"],
  ["heap", "heap"],
];
const LAST_BAR = 7;
const HEIGHT = 90;
const SHARES: Axis = { title: "% of steps", type: "linear", domain: [0, 115], ticks: [0, 50, 100] };

function percentLabel(share: number): string {
  if (share === 0 || share === 100) return String(share);
  return share < 0.05 ? "<0.1" : share.toFixed(1);
}

function histogram(
  { algorithm, n, kendallTauHistogram, permutations }: Count,
  look: Look,
  width: number,
): Spec {
  const bars = Array.from({ length: LAST_BAR }, (_, i) => {
    const isLast = i + 1 === LAST_BAR;
    const steps = kendallTauHistogram
      .slice(i + 1, isLast ? undefined : i + 2)
      .reduce((sum, times) => sum + times, 0);
    const share = (100 * steps) / (permutations - 1);
    const distance = `${i + 1}${isLast ? "+" : ""}`;
    const tip = `${algorithm}, n = ${n}: ${steps.toLocaleString("en-US")} steps of distance ${distance}`;
    return { distance, share, colour: look.colour, text: percentLabel(share), tip };
  });
  const plotWidth = width - AXIS_GUTTER - 2;
  const x = {
    field: "distance",
    type: "ordinal",
    sort: null,
    axis: { title: wrap("Kendall tau distance (pairs)", plotWidth), labelAngle: 0 },
  };
  const layer = [
    {
      mark: { type: "bar", stroke: INK, strokeWidth: 0.5, width: { band: 0.75 } },
      encoding: {
        x,
        y: { ...encode("y", "share", SHARES, HEIGHT, { grid: false }), stack: null },
        fill: literal("colour"),
        ...TIP,
      },
    },
    textLayer({ x, y: quantity("share") }, { dy: -7 }),
  ];
  return {
    spacing: 2,
    vconcat: [
      headingPanel(`${algorithm}, n = ${n}`, "", plotWidth, 0),
      withData(bars, { width: plotWidth, height: HEIGHT, layer }),
    ],
  };
}

function draw({ run: { results }, width }: Canvas): Drawing | undefined {
  const modules = results.algorithms.filter(({ group }) => group === "module");
  const shown = [
    ...ORDERS.map(([id, order]) => ({ id, look: literalLook(order) })),
    ...modules.map(({ id }) => ({ id, look: lookOf(results, id) })),
  ].flatMap(({ id, look }) => {
    const count = countUpTo(results, id, Number.POSITIVE_INFINITY);
    return count && count.n > 1 ? [{ count, look }] : [];
  });
  if (shown.length === 0) return undefined;
  const { columns, columnWidth, spacing } = columnsWithin(width, 250, Math.min(2, shown.length));
  return {
    gutter: AXIS_GUTTER,
    note: "Exact shares of all n! − 1 steps. A distance of 1 is a swap of neighbours.",
    panels: [
      {
        columns,
        spacing,
        concat: shown.map(({ count, look }) => histogram(count, look, columnWidth)),
      },
    ],
  };
}

export const stepDistribution: Figure = {
  name: "step-distribution",
  title: "Distribution of step distances",
  kind: "claim",
  claims: ["baruchel-adjacent-share", "dijkstra-adjacent"],
  draw,
};
