import { AXIS_GUTTER, type Axis, SIZE_TITLE, wholeAxis } from "../charts/axis.js";
import { level, linePanel, type Point } from "../charts/line-panel.js";
import { claimLine } from "./claim-line.js";
import type { Canvas, Drawing, Figure } from "./figure.js";

const LIMIT: number = Math.E - 1;
const LIMIT_LABEL: string = `e − 1 = ${LIMIT.toFixed(5)}`;

function superscript(exponent: number): string {
  return String(exponent).replace(/\d/g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)]);
}

function shortfalls(points: readonly Point[]): Point[] {
  return points
    .filter(({ y }) => y < LIMIT)
    .map(({ x, y }) => ({
      x,
      y: LIMIT - y,
      tip: `n = ${x}: ${(LIMIT - y).toExponential(2)} below e − 1`,
    }));
}

function draw({ run, width }: Canvas): Drawing | undefined {
  const line = claimLine(run.results, "gs-essential-calls", "gs-list", "gburzynski-salwicki");
  if (!line) return undefined;
  const x = wholeAxis(
    SIZE_TITLE,
    line.points.map((point) => point.x),
  );
  const calls: Axis = {
    title: "calls per permutation",
    type: "linear",
    domain: [0.95, 1.8],
    ticks: [1, 1.2, 1.4, 1.6, 1.8],
  };
  const error = { look: line.look, points: shortfalls(line.points), path: shortfalls(line.path) };
  const smallest = error.path[error.path.length - 1].y;
  const decades = Math.ceil(-Math.log10(smallest));
  const exponents = Array.from({ length: decades + 1 }, (_, i) => i).filter(
    (i) => decades < 5 || i % 2 === 0,
  );
  const errors: Axis = {
    title: "shortfall from e − 1 (calls)",
    type: "log",
    domain: [10 ** -decades, 1.5],
    ticks: exponents.map((exponent) => 10 ** -exponent),
    labels: exponents.map((exponent) => (exponent === 0 ? "1" : `10⁻${superscript(exponent)}`)),
  };
  return {
    gutter: AXIS_GUTTER,
    note: "Essential calls of Gburzyński and Salwicki's procedure G; those of F are the same. Points are counted; the line is the exact formula.",
    panels: [
      linePanel({ x, y: calls, width, height: 160, lines: [level(x, LIMIT, LIMIT_LABEL), line] }),
      linePanel({ x, y: errors, width, height: 150, lines: [error], otherLabels: [LIMIT_LABEL] }),
    ],
  };
}

export const callsPerPermutation: Figure = {
  name: "calls-per-permutation",
  title: "Calls per permutation approach e − 1",
  kind: "claim",
  claims: ["gs-essential-calls", "gs-total-calls", "gs-loop-turns"],
  draw,
};
