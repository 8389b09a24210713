import type { Rendered } from "../figures/figures.js";
import { type Content, html, Markup } from "./html.js";

/** A figure drawn twice, since text that is scaled down to a phone cannot be read. */
export interface Chart {
  readonly wide: Rendered;
  readonly narrow: Rendered;
}

export function chartView(chart: Chart): Content {
  const { name, kind } = chart.wide.figure;
  return html`<figure id="figure-${name}" data-figure="${name}" ${kind !== "claim" && html`data-filtered`}>
${(["wide", "narrow"] as const).map((size) => html`<div class="${size}" data-chart="${name} ${size}">${new Markup(chart[size].svg)}</div>`)}
<figcaption class="needs-script">Download <button type="button" data-download="svg">${name}.svg</button> <button type="button" data-download="vl.json">${name}.vl.json</button></figcaption>
</figure>`;
}
