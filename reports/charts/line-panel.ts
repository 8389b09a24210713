import { AXIS_GUTTER, type Axis, encode, shareOf, valueAt } from "./axis.js";
import type { Look } from "./look.js";
import { literal, pointLayer, quantity, ruleLayer, textLayer, withData } from "./marks.js";
import type { Spec } from "./spec.js";
import { spread } from "./spread.js";
import { LINE_HEIGHT, SOFT_INK } from "./theme.js";
import { widest, wrap } from "./wrap.js";

export interface Point {
  readonly x: number;
  readonly y: number;
  readonly tip?: string;
  readonly low?: number;
  readonly high?: number;
}

export interface Line {
  readonly algorithm?: string;
  readonly label?: string;
  /** Without a look it is a reference line: thin, dashed and grey. */
  readonly look?: Look;
  /** Marked with the look's shape. */
  readonly points?: readonly Point[];
  /** Where the line runs; the default is through the points. */
  readonly path?: readonly Point[];
  readonly dashed?: boolean;
}

export interface LinePanel {
  readonly lines: readonly Line[];
  readonly x: Axis;
  readonly y: Axis;
  readonly width: number;
  readonly height: number;
  /** Texts to leave room for as well, so that stacked panels line up. */
  readonly otherLabels?: readonly string[];
}

const LEADER = 16;

function pathOf(line: Line): readonly Point[] {
  return line.path ?? line.points ?? [];
}

/** Lines with their names at the right-hand ends, in place of a legend. */
export function linePanel(panel: LinePanel): Spec {
  const { lines, x, y, otherLabels = [] } = panel;
  const wrapLabel = (label: string): string[] => wrap(label, Math.min(160, 0.4 * panel.width));
  const labelled = lines.flatMap((line) => {
    const end = pathOf(line).at(-1);
    return line.label && end ? [{ line, end, text: wrapLabel(line.label) }] : [];
  });
  const labelWidth = widest([
    ...labelled.flatMap(({ text }) => text),
    ...otherLabels.flatMap(wrapLabel),
  ]);
  const width = panel.width - AXIS_GUTTER - LEADER - labelWidth - 4;
  const sizes = labelled.map(({ text }) => text.length * LINE_HEIGHT + (text.length > 1 ? 2 : 0));
  const height = Math.max(
    panel.height,
    Math.ceil(1.15 * sizes.reduce((sum, size) => sum + size, 0)),
  );
  const centres = spread(
    labelled.map(({ end }, i) => ({ centre: shareOf(y, end.y) * height, size: sizes[i] })),
    height,
  );
  const labels = labelled.map(({ line, end, text }, i) => ({
    algorithm: line.algorithm,
    text,
    x: end.x,
    y: end.y,
    labelX: valueAt(x, 1 + (LEADER - 3) / width),
    labelY: valueAt(y, centres[i] / height),
    firstLineY: valueAt(y, (centres[i] + ((text.length - 1) * LINE_HEIGHT) / 2) / height),
  }));

  const position = { x: encode("x", "x", x, width), y: encode("y", "y", y, height) };
  const within = (value: number): number => Math.max(y.domain[0], Math.min(y.domain[1], value));
  const points = lines.flatMap(({ algorithm, look, points = [] }) =>
    points.map((point) => ({ algorithm, ...look, ...point })),
  );
  const intervals = points.flatMap(({ algorithm, x, low, high }) =>
    low && high ? [{ algorithm, x, y: within(low), high: within(high) }] : [],
  );
  function strokes(wanted: (line: Line) => boolean, mark: Spec): Spec[] {
    const values = lines.flatMap((line, series) =>
      wanted(line)
        ? pathOf(line).map(({ x, y }) => ({
            algorithm: line.algorithm,
            series,
            colour: line.look?.colour ?? SOFT_INK,
            x,
            y,
          }))
        : [],
    );
    const encoding = { ...position, stroke: literal("colour"), detail: { field: "series" } };
    return values.length > 0
      ? [
          withData(values, {
            mark: { type: "line", aria: false, strokeWidth: 1.5, ...mark },
            encoding,
          }),
        ]
      : [];
  }
  return {
    width,
    height,
    layer: [
      ...strokes(({ look }) => !look, { strokeWidth: 0.8, strokeDash: [4, 3] }),
      ...strokes(({ look, dashed }) => look !== undefined && !dashed, {}),
      ...strokes(({ look, dashed }) => look !== undefined && dashed === true, {
        strokeDash: [5, 3],
      }),
      withData(labels, {
        layer: [
          ruleLayer({ ...position, x2: { field: "labelX" }, y2: { field: "labelY" } }),
          textLayer({ x: quantity("labelX"), y: quantity("firstLineY") }, { align: "left", dx: 3 }),
        ],
      }),
      ...(intervals.length > 0
        ? [
            withData(
              intervals,
              ruleLayer(
                { ...position, y2: { field: "high" } },
                { color: SOFT_INK, strokeWidth: 1 },
              ),
            ),
          ]
        : []),
      withData(points, pointLayer(position)),
    ],
  };
}

/** A level reference line across the whole axis. */
export function level(x: Axis, y: number, label: string): Line {
  return { label, path: x.domain.map((end) => ({ x: end, y })) };
}
