import type { Results } from "../../harness/results/schema.js";
import type { Line } from "../charts/line-panel.js";
import { literalLook } from "../charts/look.js";

/** An algorithm's measured points on the curve of its exact formula, or nothing without the claim. */
export function claimLine(
  results: Results,
  claim: string,
  algorithm: string,
  order: string,
): Required<Pick<Line, "look" | "points" | "path">> | undefined {
  const points = (results.claims.find(({ id }) => id === claim)?.points ?? []).flatMap(
    ({ measured, formula, n, ...point }) =>
      point.algorithm === algorithm && measured !== undefined && formula !== undefined
        ? [{ n, measured, formula }]
        : [],
  );
  if (points.length === 0) return undefined;
  return {
    look: literalLook(order),
    points: points.map(({ n, measured }) => ({
      x: n,
      y: measured,
      tip: `${algorithm}, n = ${n}: ${measured.toFixed(9)}`,
    })),
    path: points.map(({ n, formula }) => ({ x: n, y: formula })),
  };
}
