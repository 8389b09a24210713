import { sampleRankCorrelation } from "simple-statistics";
import { countUpTo } from "../../harness/results/queries.js";
import { AXIS_GUTTER, type Axis, encode, logAxis, shareOf, valueAt } from "../charts/axis.js";
import { keyFor, type Look, lookOf } from "../charts/look.js";
import { pointLayer, quantity, ruleLayer, textLayer, withData } from "../charts/marks.js";
import { attachment, type Box, type Pin, placeLabels } from "../charts/place-labels.js";
import type { Spec } from "../charts/spec.js";
import { LINE_HEIGHT } from "../charts/theme.js";
import { widest } from "../charts/wrap.js";
import type { Run } from "../runs.js";
import type { Canvas, Drawing, Figure } from "./figure.js";
import { conditions, rankingOf, rateIn, rateTip } from "./rates.js";

/** A plot that has less width than this for each dot is too crowded for its labels. */
const PIXELS_PER_DOT = 16;

interface Dot extends Look {
  readonly algorithm: string;
  readonly moves: number;
  readonly rate: number;
  readonly tip: string;
}

function dotsOf(run: Run): Dot[] {
  return rankingOf(run).flatMap((timing) => {
    const count = countUpTo(run.results, timing.algorithm, timing.n);
    if (!count?.moves) return [];
    const moves = count.moves / count.permutations;
    return [
      {
        algorithm: timing.algorithm,
        ...lookOf(run.results, timing.algorithm),
        moves,
        rate: rateIn(timing),
        tip: `${rateTip(timing)}, ${moves.toFixed(2)} moves each`,
      },
    ];
  });
}

function correlationNote({ results }: Run, dots: readonly Dot[]): string {
  const literal = dots.filter(
    ({ algorithm }) =>
      !results.algorithms.some(({ id, group }) => id === algorithm && group === "tuned"),
  );
  if (literal.length < 5) return "";
  const rho = sampleRankCorrelation(
    literal.map(({ moves }) => moves),
    literal.map(({ rate }) => rate),
  );
  return Number.isFinite(rho)
    ? ` Among the ${literal.length} untuned kernels, the rank correlation is ${rho.toFixed(2).replace("-", "−")}.`
    : "";
}

interface Plot {
  readonly x: Axis;
  readonly y: Axis;
  readonly width: number;
}

/** Grows the plot until every label has a place. */
function layOut(
  dots: readonly Dot[],
  { x, y, width }: Plot,
): { height: number; pins: Pin[]; boxes: (Box | undefined)[] } {
  for (let height = Math.max(200, Math.min(620, 90 + 11 * dots.length)); ; height += 80) {
    const pins = dots.map(({ algorithm, moves, rate }) => ({
      x: shareOf(x, moves) * width,
      y: (1 - shareOf(y, rate)) * height,
      width: widest([algorithm]),
      height: LINE_HEIGHT - 1,
    }));
    const boxes = placeLabels(pins, width, height);
    if (boxes.every(Boolean) || height > 900) return { height, pins, boxes };
  }
}

function panelOf(dots: readonly Dot[], plot: Plot): Spec {
  const { x, y, width } = plot;
  const { height, pins, boxes } = layOut(dots, plot);
  const labels = dots.flatMap(({ algorithm, moves, rate }, i) => {
    const box = boxes[i];
    if (!box) return [];
    const end = attachment(pins[i], box);
    const [labelX, endX] = [box.left, end.x].map((pixels) => valueAt(x, pixels / width));
    const [labelY, endY] = [box.top + box.height / 2, end.y].map((pixels) =>
      valueAt(y, 1 - pixels / height),
    );
    return [{ algorithm, text: algorithm, moves, rate, labelX, labelY, endX, endY }];
  });
  const position = {
    x: encode("x", "moves", x, width, { grid: false }),
    y: encode("y", "rate", y, height, { grid: false }),
  };
  const leaders = ruleLayer({ ...position, x2: { field: "endX" }, y2: { field: "endY" } });
  const names = textLayer({ x: quantity("labelX"), y: quantity("labelY") }, { align: "left" });
  return {
    width,
    height,
    layer: [withData(labels, { layer: [leaders, names] }), withData(dots, pointLayer(position))],
  };
}

function draw({ run, runs, width: outerWidth }: Canvas): Drawing | undefined {
  const dots = dotsOf(run);
  if (dots.length < 2) return undefined;
  const everyRun = runs.flatMap(dotsOf);
  const plot: Plot = {
    x: logAxis(
      "moves per permutation (log scale)",
      everyRun.map(({ moves }) => moves),
      1.5,
    ),
    y: logAxis(
      "million permutations/s (log scale)",
      everyRun.map(({ rate }) => rate),
      1.4,
    ),
    width: outerWidth - AXIS_GUTTER - 8,
  };
  // Neighbours in the ranking are dealt to different panels, which thins every cluster.
  const parts = Math.ceil((dots.length * PIXELS_PER_DOT) / plot.width);
  const panels = Array.from({ length: parts }, (_, part) =>
    panelOf(
      dots.filter((_, i) => i % parts === part),
      plot,
    ),
  );
  const sharing =
    parts > 1 ? " The panels share their scales, and each shows some of the algorithms." : "";
  return {
    gutter: AXIS_GUTTER,
    note: conditions(run) + correlationNote(run, dots) + sharing,
    panels,
    key: keyFor(
      run.results,
      dots.map(({ algorithm }) => algorithm),
    ),
  };
}

export const speedAgainstMoves: Figure = {
  name: "speed-against-moves",
  title: "Do fewer moves mean faster?",
  kind: "timed",
  draw,
};
