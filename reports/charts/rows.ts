import { pointLayer, quantity, textLayer } from "./marks.js";
import type { Spec } from "./spec.js";
import { LINE_HEIGHT } from "./theme.js";
import { widest, wrap } from "./wrap.js";

/** The layout of a chart with one named row for each algorithm. */
export interface Rows {
  /** The room that the names take, left of the plot. */
  readonly gutter: number;
  readonly height: Spec;
  /** The y encoding, for data that has the fields of `place`. */
  readonly y: Spec;
  /** The names, and beside each its algorithm's mark. */
  readonly names: Spec[];
  place(row: number, name: string): { row: number; text: string[] };
}

/** Names are drawn from data, and wrap where they would crowd the plot. */
export function layOutRows(names: readonly string[], width: number, hasMarks: boolean): Rows {
  const linesOf = (name: string): string[] => wrap(name, Math.min(220, 0.42 * width));
  const mostLines = Math.max(...names.map((name) => linesOf(name).length));
  const markRoom = hasMarks ? 18 : 6;
  const y = {
    field: "row",
    type: "ordinal",
    axis: null,
    scale: { type: "band", paddingInner: 0.25, paddingOuter: 0.2 },
  };
  const centred = { expr: `(1 - length(datum.text)) * ${LINE_HEIGHT / 2}` };
  return {
    gutter: widest(names.flatMap(linesOf)) + markRoom,
    height: { step: mostLines * LINE_HEIGHT + (hasMarks ? 3 : 7) },
    y,
    names: [
      textLayer({ y, x: { value: -markRoom } }, { align: "right", dy: centred }),
      ...(hasMarks ? [pointLayer({ y, x: { value: -9 } })] : []),
    ],
    place: (row: number, name: string): { row: number; text: string[] } => ({
      row,
      text: linesOf(name),
    }),
  };
}

/** Writes each row's field `value` to the right of where the field `at` lies. */
export function valueLayer(y: Spec, at: string, gap = 4): Spec {
  return textLayer({ y, x: quantity(at), text: { field: "value" } }, { align: "left", dx: gap });
}
