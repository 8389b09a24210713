import { AXIS_GUTTER, type Axis, SIZE_TITLE, wholeAxis } from "../charts/axis.js";
import { type Line, level, linePanel } from "../charts/line-panel.js";
import { literalLook } from "../charts/look.js";
import { claimLine } from "./claim-line.js";
import type { Canvas, Drawing, Figure } from "./figure.js";

function draw({ run: { results }, width }: Canvas): Drawing | undefined {
  const baruchel = claimLine(results, "baruchel-distance", "baruchel-list", "baruchel");
  const lexicographic = claimLine(
    results,
    "lexicographic-distance",
    "lexicographic",
    "lexicographic",
  );
  const limit = results.claims.find(({ id }) => id === "baruchel-distance")?.limit;
  if (!baruchel || !lexicographic || !limit) return undefined;
  const sizes = baruchel.points.map((point) => point.x);
  const plainChanges: Line = {
    look: literalLook("plain-changes"),
    points: results.counts
      .filter(({ algorithm, n }) => algorithm === "plain-changes" && sizes.includes(n))
      .map(({ n, kendallTau, permutations }) => {
        const mean = kendallTau / (permutations - 1);
        return { x: n, y: mean, tip: `plain-changes, n = ${n}: ${mean}` };
      }),
  };
  const x = wholeAxis(SIZE_TITLE, sizes);
  const y: Axis = {
    title: "mean Kendall tau (pairs per step)",
    type: "linear",
    domain: [0.92, 2.08],
    ticks: [1, 1.2, 1.4, 1.6, 1.8, 2],
  };
  const limits = [
    level(x, 2, "lexicographic: 2"),
    level(x, limit, `Baruchel: ${limit.toFixed(5)}`),
    level(x, 1, "plain changes: 1"),
  ];
  return {
    gutter: AXIS_GUTTER,
    note: "How many pairs of elements change order in a step. Points are counted; dashed lines are the limits.",
    panels: [
      linePanel({
        x,
        y,
        width,
        height: 230,
        lines: [...limits, plainChanges, lexicographic, baruchel],
      }),
    ],
  };
}

export const stepDistance: Figure = {
  name: "step-distance",
  title: "Mean distance between consecutive permutations",
  kind: "claim",
  claims: [
    "baruchel-distance",
    "lexicographic-distance",
    "baruchel-single-move",
    "baruchel-reversal-ranks",
  ],
  draw,
};
