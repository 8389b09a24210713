import { BASELINE, failuresOf, rankingAt, ratioOf } from "../../harness/results/queries.js";
import type { Results } from "../../harness/results/schema.js";
import { isExact, type Run, runWithClaims } from "../runs.js";
import {
  listed,
  millions,
  plural,
  roundToInterval,
  significant,
  withInterval,
} from "../text/numbers.js";
import { type Content, html } from "./html.js";

const MOST_NAMED_TIES = 3;

function fastest({ results, n }: Run): Content {
  const ranking = rankingAt(results.timings, n);
  const [best] = ranking;
  if (!best) return fastestScaled(results);
  const ratio = ratioOf(results, best.algorithm, BASELINE, best.n);
  const next = ranking.find(
    (timing) => timing !== best && !best.tiedWith.includes(timing.algorithm),
  );
  const ties =
    best.tiedWith.length > MOST_NAMED_TIES
      ? plural(best.tiedWith.length, "other")
      : listed(best.tiedWith);
  const lead =
    next &&
    (!ratio || next.algorithm !== BASELINE) &&
    significant(best.permutationsPerSecond / next.permutationsPerSecond, 3);
  return html`<p class="answer">${best.algorithm}${ties && html` <span>tied with ${ties}</span>`}</p>
<p>${withInterval(millions(best))} million permutations a second at n = ${best.n}, with the ${results.settings.consumer} consumer.
${ratio && html`That is <strong>${withInterval(roundToInterval(ratio.ratio, ratio.ci95), "×")}</strong> the rate of ${BASELINE}.`}
${lead && html`It is ${lead}× as fast as ${next?.algorithm}, the first that is clearly slower.`}</p>`;
}

function fastestScaled({ scaling }: Results): Content {
  const [best] = scaling.toSorted((a, b) => b.permutationsPerSecond - a.permutationsPerSecond);
  if (!best) return html`<p>This run ranked nothing.</p>`;
  return html`<p class="answer">${best.algorithm} <span>on ${plural(best.workers, "worker")}</span></p>
<p>${withInterval(millions(best))} million permutations a second at n = ${best.n}: ${best.speedUp.toFixed(2)}× one worker.</p>`;
}

function claimsHold(runs: readonly Run[]): Content {
  const exact = runWithClaims(runs).results.claims.filter(isExact);
  if (exact.length === 0) return html`<p>This run judged no claim.</p>`;
  const differing = exact.filter(({ verdict }) => verdict === "differs");
  const headlines = exact.filter(
    ({ id, verdict }) =>
      verdict === "reproduced" && ["gs-essential-calls", "baruchel-distance"].includes(id),
  );
  return html`<p class="answer">${exact.length - differing.length} of ${exact.length} exact claims reproduced <span>counted to n = ${exact[0].n}</span></p>
<ul>${[...headlines, ...differing].map(({ id, verdict, finding }) => html`<li><a href="#${id}">${verdict === "differs" ? "Differs" : "Holds"}</a>: ${id}, ${finding}.</li>`)}</ul>`;
}

function cautions(runs: readonly Run[]): Content {
  const all = runs.map(({ results }) => results);
  const failures = all.flatMap(failuresOf).length;
  const warnings = all.flatMap((results) => results.warnings).length;
  const notes = [
    ...(all.some(({ complete }) => !complete) ? ["an unfinished run"] : []),
    ...(failures > 0 ? [plural(failures, "failed case")] : []),
    ...(warnings > 0 ? [plural(warnings, "warning")] : []),
  ];
  return (
    notes.length > 0 &&
    html`<p class="caution">This report has <a href="#warnings">${listed(notes)}</a>.</p>`
  );
}

/** The first screen: what is fastest and by how much, and whether the claims hold. */
export function answers(runs: readonly Run[]): Content {
  return html`<div class="answers">
<section><h2>What is fastest here?</h2>${runs.map((run) => [runs.length > 1 && html`<h3>${run.label}</h3>`, fastest(run)])}</section>
<section><h2>Do the papers' claims hold?</h2>${claimsHold(runs)}</section>
</div>${cautions(runs)}`;
}
