import type { Claim } from "../../harness/results/schema.js";
import { isExact, type Run, runWithClaims } from "../runs.js";
import { type Chart, chartView } from "./chart-view.js";
import { type Content, html } from "./html.js";

function claimCard(claim: Claim, runs: readonly Run[]): Content {
  const { id, verdict, statement, source, formula } = claim;
  const judged = isExact(claim) ? [runWithClaims(runs)] : runs;
  const findings = judged.flatMap(({ label, results }) =>
    results.claims
      .filter((own) => own.id === id)
      .map(
        ({ n, finding }) =>
          html`<dd>${judged.length > 1 && html`<b>${label}</b>: `}${finding}${n !== undefined && ` (n = ${n})`}</dd>`,
      ),
  );
  return html`<article class="claim" id="${id}">
<h3>${id} <span class="verdict ${verdict}">${verdict}</span></h3>
<p>${statement}</p>
<dl><dt>Source</dt><dd>${source}</dd><dt>Formula</dt><dd>${formula}</dd><dt>Measured</dt>${findings}</dl>
</article>`;
}

/** Each figure that bears on claims, with those claims beside it; then the claims without one. */
export function claimsView(
  runs: readonly Run[],
  charts: readonly Chart[],
): { content: Content; shown: Chart[] } {
  const speed = runs.flatMap(({ results }) => results.claims).filter((claim) => !isExact(claim));
  const all = [...runWithClaims(runs).results.claims.filter(isExact), ...speed];
  const claims = all.filter((claim, i) => all.findIndex(({ id }) => id === claim.id) === i);
  const claimsOf = (chart: Chart): Claim[] =>
    claims.filter(({ id }) => chart.wide.figure.claims?.includes(id));
  const shown = charts.filter((chart) => claimsOf(chart).length > 0);
  const others = claims.filter((claim) => !shown.some((chart) => claimsOf(chart).includes(claim)));
  const cards = (list: readonly Claim[]): Content => list.map((claim) => claimCard(claim, runs));
  const content =
    claims.length > 0 &&
    html`<section id="claims"><h2>The claims</h2>
${shown.map((chart) => html`<div class="evidence"><div>${cards(claimsOf(chart))}</div>${chartView(chart)}</div>`)}
${cards(others)}</section>`;
  return { content, shown };
}
