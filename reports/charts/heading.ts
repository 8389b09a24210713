import type { Weight } from "../render/font.js";
import { textLayer, withData } from "./marks.js";
import type { Spec } from "./spec.js";
import { FONT_SIZE, INK, LINE_HEIGHT, SOFT_INK } from "./theme.js";
import { wrap } from "./wrap.js";

/** A heading for a panel, drawn from data so that it may hold users' text. */
export function headingPanel(text: string, note: string, width: number, gutter: number): Spec {
  let lines = 0;
  function layer(words: string, fontWeight: Weight, color: string): Spec {
    const wrapped = wrap(words, width - 2, FONT_SIZE, fontWeight);
    const position = { x: { value: -gutter }, y: { value: (lines + 0.5) * LINE_HEIGHT } };
    lines += wrapped.length;
    return withData([{ text: wrapped }], textLayer(position, { align: "left", fontWeight, color }));
  }
  const layers = [layer(text, "bold", INK), ...(note ? [layer(note, "normal", SOFT_INK)] : [])];
  return { width: width - gutter, height: lines * LINE_HEIGHT, layer: layers };
}
