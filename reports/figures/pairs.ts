import { ratioOf } from "../../harness/results/queries.js";
import type { RankedTiming, SubjectFacts } from "../../harness/results/schema.js";
import { encode, zeroAxis } from "../charts/axis.js";
import { keyFor, lookOf } from "../charts/look.js";
import { pointLayer, quantity, ruleLayer, withData } from "../charts/marks.js";
import { layOutRows, valueLayer } from "../charts/rows.js";
import { SOFT_INK } from "../charts/theme.js";
import type { Run } from "../runs.js";
import { roundToInterval } from "../text/numbers.js";
import type { Canvas, Drawing, Figure } from "./figure.js";
import { conditions, RATE_TITLE, rankingOf, rateIn, rateTip } from "./rates.js";

const VALUE_ROOM = 44;

interface Pairing {
  /** The field by which a variant names its partner. */
  readonly link: keyof Pick<SubjectFacts, "tunes" | "recursiveTwinOf">;
  readonly rowName: "variant" | "partner";
  readonly explanation: string;
}

interface Pair {
  readonly variant: RankedTiming;
  readonly partner: RankedTiming;
}

function pairsOf(run: Run, { link }: Pairing): Pair[] {
  const ranking = rankingOf(run);
  return run.results.algorithms.flatMap((facts) => {
    const [variant, partner] = [facts.id, facts[link]].map((id) =>
      ranking.find(({ algorithm }) => algorithm === id),
    );
    return variant && partner ? [{ variant, partner }] : [];
  });
}

function drawPairs(pairing: Pairing, { run, runs, width }: Canvas): Drawing | undefined {
  const { results } = run;
  const pairs = pairsOf(run, pairing);
  if (pairs.length === 0) return undefined;
  const everyRun = runs.flatMap((other) => pairsOf(other, pairing));
  const rows = layOutRows(
    everyRun.map((pair) => pair[pairing.rowName].algorithm),
    width,
    false,
  );
  const plotWidth = width - rows.gutter - VALUE_ROOM;
  const top =
    1.03 *
    Math.max(...everyRun.flatMap(({ variant, partner }) => [rateIn(variant), rateIn(partner)]));
  const x = encode("x", "rate", zeroAxis(RATE_TITLE, top, Math.max(2, plotWidth / 60)), plotWidth);
  const links = pairs.map((pair, row) => {
    const { variant, partner } = pair;
    const { algorithm } = pair[pairing.rowName];
    const ratio = ratioOf(results, variant.algorithm, partner.algorithm, variant.n);
    const [rate, faster] = [rateIn(variant), rateIn(partner)].sort((a, b) => a - b);
    return {
      algorithm,
      ...rows.place(row, algorithm),
      rate,
      faster,
      value: ratio ? `${roundToInterval(ratio.ratio, ratio.ci95).value}×` : "",
    };
  });
  const ends = pairs.flatMap(({ variant, partner }, row) =>
    [partner, variant].map((timing) => ({
      algorithm: links[row].algorithm,
      row,
      ...lookOf(results, timing.algorithm),
      rate: rateIn(timing),
      tip: rateTip(timing),
    })),
  );
  const { y } = rows;
  const layer = [
    withData(links, {
      layer: [
        ruleLayer({ y, x, x2: { field: "faster" } }, { color: SOFT_INK, strokeWidth: 1 }),
        valueLayer(y, "faster", 8),
        ...rows.names,
      ],
    }),
    withData(ends, pointLayer({ y, x: quantity("rate") })),
  ];
  const [, shapes] = keyFor(
    results,
    pairs.flatMap(({ variant, partner }) => [variant.algorithm, partner.algorithm]),
  );
  return {
    gutter: rows.gutter,
    note: `${conditions(run)} ${pairing.explanation}`,
    panels: [{ width: plotWidth, height: rows.height, layer }],
    key: [shapes],
  };
}

function pairFigure(name: string, title: string, pairing: Pairing): Figure {
  return {
    name,
    title,
    kind: "timed",
    draw: (canvas: Canvas): Drawing | undefined => drawPairs(pairing, canvas),
  };
}

export const recursionPairs: Figure = pairFigure(
  "recursive-pairs",
  "Recursive against non-recursive",
  {
    link: "recursiveTwinOf",
    rowName: "partner",
    explanation: "Numbers are the recursive twin's rate over that of Verma's literal loop.",
  },
);

export const tuningPairs: Figure = pairFigure("tuned-pairs", "Literal against tuned", {
  link: "tunes",
  rowName: "variant",
  explanation: "Numbers are the tuned kernel's rate over its literal parent's.",
});
