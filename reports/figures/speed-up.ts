import { AXIS_GUTTER, wholeAxis, zeroAxis } from "../charts/axis.js";
import { type Line, linePanel } from "../charts/line-panel.js";
import { lookOf } from "../charts/look.js";
import { roundToInterval, withInterval } from "../text/numbers.js";
import type { Canvas, Drawing, Figure } from "./figure.js";

function draw({ run: { results }, runs, width }: Canvas): Drawing | undefined {
  const { scaling, settings } = results;
  if (scaling.length === 0) return undefined;
  const everyRun = runs.flatMap((run) => run.results.scaling);
  const x = wholeAxis(
    "worker threads",
    everyRun.map(({ workers }) => workers),
  );
  const top = 1.1 * Math.max(...everyRun.flatMap(({ workers, speedUp }) => [workers, speedUp]));
  const ideal: Line = {
    label: "ideal",
    path: x.ticks.map((workers) => ({ x: workers, y: workers })),
  };
  const lines = [...new Set(scaling.map(({ algorithm }) => algorithm))].map(
    (id): Line => ({
      algorithm: id,
      label: id,
      look: lookOf(results, id),
      points: scaling
        .filter(({ algorithm }) => algorithm === id)
        .map(({ workers, speedUp, speedUpCi95 }) => ({
          x: workers,
          y: speedUp,
          low: speedUpCi95[0],
          high: speedUpCi95[1],
          tip: `${id} on ${workers}: ${withInterval(roundToInterval(speedUp, speedUpCi95), "×")}`,
        })),
    }),
  );
  return {
    gutter: AXIS_GUTTER,
    note: `n = ${scaling[0].n}, ${settings.consumer} consumer. Vertical lines are 95% intervals.`,
    panels: [
      linePanel({
        lines: [ideal, ...lines],
        x,
        y: zeroAxis("speed-up (× one worker)", top, 6),
        width,
        height: 220,
      }),
    ],
  };
}

export const speedUp: Figure = {
  name: "speed-up",
  title: "One enumeration on several threads",
  kind: "timed",
  draw,
};
