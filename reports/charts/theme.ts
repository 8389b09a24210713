import { FONT_FAMILY } from "../render/font.js";
import type { Spec } from "./spec.js";

/** In CSS pixels: 11 is 8.25 pt. Text keeps its size at every width; only the plot shrinks. */
export const FONT_SIZE = 11;
export const TITLE_SIZE = 13;
export const LINE_HEIGHT = 13;
export const PADDING = 4;

export const INK = "#1a1a1a";
export const SOFT_INK = "#555555";
export const FAINT = "#999999";

export const THEME: Spec = {
  font: FONT_FAMILY,
  background: "white",
  padding: PADDING,
  view: { stroke: null },
  concat: { spacing: 12 },
  title: {
    anchor: "start",
    color: INK,
    fontSize: TITLE_SIZE,
    lineHeight: TITLE_SIZE + 2,
    subtitleColor: SOFT_INK,
    subtitleFontSize: FONT_SIZE,
    subtitleLineHeight: LINE_HEIGHT,
    offset: 12,
  },
  axis: {
    aria: false,
    domainColor: SOFT_INK,
    tickColor: SOFT_INK,
    tickSize: 4,
    gridColor: "#e8e8e8",
    labelColor: INK,
    labelFontSize: FONT_SIZE,
    labelLimit: 0,
    labelFlush: false,
    titleColor: INK,
    titleFontSize: FONT_SIZE,
    titleFontWeight: "normal",
    titleLineHeight: LINE_HEIGHT,
    titlePadding: 6,
  },
  text: { color: INK, fontSize: FONT_SIZE, lineHeight: LINE_HEIGHT, baseline: "middle" },
  point: { filled: true, opacity: 1, size: 44, stroke: INK, strokeWidth: 0.6 },
  line: { strokeJoin: "round" },
};
