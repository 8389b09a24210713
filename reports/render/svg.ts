import * as vega from "vega";
import { compile, type TopLevelSpec } from "vega-lite";
import type { Spec } from "../charts/spec.js";
import { fitWidth } from "./drawing.js";
import { textWidth } from "./font.js";

interface TextItem {
  readonly fontSize?: number;
  readonly fontWeight?: string;
}

// Exported by Vega, but missing from its types.
const { textMetrics } = vega as unknown as {
  textMetrics: { width(item: TextItem, text: unknown): number };
};

/** Without a canvas, Vega would guess the width of text. */
textMetrics.width = ({ fontSize = 11, fontWeight }: TextItem, text: unknown): number =>
  textWidth(String(text ?? "").trim(), fontSize, fontWeight === "bold" ? "bold" : "normal");

export async function renderSvg(spec: Spec, width: number): Promise<string> {
  const view = new vega.View(vega.parse(compile(spec as unknown as TopLevelSpec).spec), {
    renderer: "none",
  });
  try {
    return fitWidth(await view.toSVG(), width);
  } finally {
    view.finalize();
  }
}
