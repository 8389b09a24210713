import type { KeyItem } from "./look.js";
import { literal, textLayer, withData } from "./marks.js";
import type { Spec } from "./spec.js";
import { widest } from "./wrap.js";

const ROW_HEIGHT = 15;
const MARK_ROOM = 14;
const GAP = 12;

/** A legend that flows within the figure's width, which Vega's own does not. Each group starts a line. */
export function keyPanel(
  groups: readonly (readonly KeyItem[])[],
  width: number,
  gutter: number,
): Spec {
  const values: object[] = [];
  let rows = 0;
  for (const group of groups) {
    let used = width;
    for (const item of group) {
      const itemWidth = MARK_ROOM + widest([item.text]);
      if (used + itemWidth > width - 4) {
        used = 0;
        rows++;
      }
      values.push({ ...item, x: used + 7 - gutter, y: (rows - 0.5) * ROW_HEIGHT });
      used += itemWidth + GAP;
    }
  }
  const position = { x: literal("x", "quantitative"), y: literal("y", "quantitative") };
  return withData(values, {
    width: width - gutter,
    height: rows * ROW_HEIGHT,
    layer: [
      {
        mark: { type: "point", aria: false },
        encoding: {
          ...position,
          fill: literal("colour"),
          strokeWidth: { condition: { test: "datum.colour === 'white'", value: 0.6 }, value: 0 },
          shape: literal("shape"),
        },
      },
      textLayer(position, { align: "left", dx: 8 }),
    ],
  });
}
