import { bigFactorial } from "../../algorithms/core/factorial.js";
import type { ClaimPoint, Count } from "../results/schema.js";
import { type Assessment, type ExactClaim, lastFigure, nestedTotal, steps } from "./exact-claim.js";

const swaps = (count: Count): number | undefined => count.swaps;

export const swapClaims: readonly ExactClaim[] = [
  {
    id: "dijkstra-adjacent",
    source: "Dijkstra 1976, EWD 553",
    statement: "Every step is one swap of neighbours.",
    formula: "steps of Kendall tau distance 1 = n! − 1",
    expected: 1,
    limit: 1,
    per: "step",
    series: [
      {
        algorithm: "dijkstra",
        total: (count: Count): number => count.adjacentSteps,
        formula: steps,
      },
    ],
    assess: (points: readonly ClaimPoint[]): Assessment => ({
      finding: `all ${points.at(-1)?.total.toLocaleString("en-US")} steps swap neighbours`,
    }),
  },
  {
    id: "backtracking-swaps",
    source: "Theory Workshop, “Recursive backtracking”",
    statement: "Backtracking takes 2 · n! swaps.",
    formula:
      "S(k) = k · (S(k−1) + 2), which tends to 2(e − 1) · n!; without self-swaps it is 2(n! − 1)",
    expected: 2,
    limit: 2 * (Math.E - 1),
    per: "permutation",
    series: [{ algorithm: "backtracking", total: swaps, formula: nestedTotal((k) => 2n * k) }],
    assess: (points: readonly ClaimPoint[]): Assessment => ({
      asWorded: points.every(({ n, total }) => n === 1 || BigInt(total) === 2n * bigFactorial(n)),
      finding: `${lastFigure(points).toFixed(4)} swaps per permutation, not 2`,
    }),
  },
  {
    id: "plain-changes-swaps",
    source: "Theory Workshop, “Plain changes”",
    statement: "Plain changes takes one swap for each permutation.",
    formula: "swaps = n! − 1",
    expected: 1,
    limit: 1,
    per: "permutation",
    series: [{ algorithm: "plain-changes", total: swaps, formula: steps }],
    assess: (points: readonly ClaimPoint[]): Assessment => ({
      finding: `${points.at(-1)?.total.toLocaleString("en-US")} swaps, which is n! − 1`,
    }),
  },
];
