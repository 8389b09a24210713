import type { Spec } from "./spec.js";
import { FAINT } from "./theme.js";

/** A field whose values are used as they stand: colours, shapes and pixels. */
export function literal(field: string, type: "nominal" | "quantitative" = "nominal"): Spec {
  return { field, type, scale: null };
}

export function quantity(field: string): Spec {
  return { field, type: "quantitative" };
}

/** One sentence serves as a mark's tooltip and as what a screen reader says of it. */
export const TIP: Spec = { tooltip: { field: "tip" }, description: { field: "tip" } };

/** Points in each algorithm's look. */
export function pointLayer(encoding: Spec, mark: Spec = {}): Spec {
  return {
    mark: { type: "point", ...mark },
    encoding: { fill: literal("colour"), shape: literal("shape"), ...TIP, ...encoding },
  };
}

/** Draws the field `text`, which may be an array of lines. */
export function textLayer(encoding: Spec, mark: Spec = {}): Spec {
  return {
    mark: { type: "text", aria: false, ...mark },
    encoding: { text: { field: "text" }, ...encoding },
  };
}

export function ruleLayer(encoding: Spec, mark: Spec = {}): Spec {
  return { mark: { type: "rule", aria: false, color: FAINT, strokeWidth: 0.6, ...mark }, encoding };
}

export function withData(values: readonly object[], spec: Spec): Spec {
  return { data: { values }, ...spec };
}
