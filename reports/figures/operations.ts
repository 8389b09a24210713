import { countUpTo } from "../../harness/results/queries.js";
import { encode, zeroAxis } from "../charts/axis.js";
import { keyFor, lookOf } from "../charts/look.js";
import { literal, TIP, withData } from "../charts/marks.js";
import { layOutRows, valueLayer } from "../charts/rows.js";
import type { Spec } from "../charts/spec.js";
import { NOT_APPLICABLE } from "../tables/table.js";
import { listed } from "../text/numbers.js";
import type { Canvas, Drawing, Figure } from "./figure.js";

const VALUE_ROOM = 32;
const GAP = 6;

function draw({ run, width }: Canvas): Drawing | undefined {
  const { results } = run;
  const counts = results.algorithms
    .flatMap(({ id }) => countUpTo(results, id, run.n ?? Math.max(...results.settings.sizes)) ?? [])
    .filter(({ moves }) => moves !== undefined)
    .sort((a, b) => (a.moves ?? 0) / a.permutations - (b.moves ?? 0) / b.permutations);
  if (counts.length === 0) return undefined;
  const ids = counts.map(({ algorithm }) => algorithm);
  const rows = layOutRows(ids, width, true);
  const plotWidth = Math.floor((width - rows.gutter - GAP) / 2) - VALUE_ROOM - 3;

  function panel(counter: "swaps" | "moves", extraLayers: readonly Spec[]): Spec {
    const values = counts.map((count, row) => {
      const { algorithm, n, permutations } = count;
      const mean = (count[counter] ?? 0) / permutations;
      const applies = count[counter] !== undefined;
      const tip = `${algorithm}, n = ${n}: ${applies ? `${mean.toFixed(4)} ${counter} per permutation` : `does not work by ${counter}`}`;
      return {
        algorithm,
        ...rows.place(row, algorithm),
        ...lookOf(results, algorithm),
        mean,
        value: applies ? mean.toFixed(mean < 9.995 ? 2 : 1) : NOT_APPLICABLE,
        tip,
      };
    });
    const title = plotWidth < 120 ? counter : `${counter} per permutation`;
    const axis = zeroAxis(
      title,
      Math.max(1, ...values.map(({ mean }) => mean)),
      Math.max(2, plotWidth / 40),
    );
    const bars = {
      mark: { type: "bar" },
      encoding: {
        y: rows.y,
        x: { ...encode("x", "mean", axis, Math.max(40, plotWidth)), stack: null },
        fill: literal("colour"),
        ...TIP,
      },
    };
    return withData(values, {
      width: plotWidth,
      height: rows.height,
      layer: [bars, valueLayer(rows.y, "mean"), ...extraLayers],
    });
  }

  return {
    gutter: rows.gutter,
    note: `Exact counts at n = ${listed([...new Set(counts.map(({ n }) => n))])}. A move is a write into the permutation, or a list node moved; a dash means that the method does not swap.`,
    panels: [{ spacing: GAP, hconcat: [panel("swaps", rows.names), panel("moves", [])] }],
    key: keyFor(results, ids),
  };
}

export const operations: Figure = {
  name: "swaps-and-moves",
  title: "Swaps and moves per permutation",
  kind: "counted",
  claims: ["backtracking-swaps", "plain-changes-swaps"],
  draw,
};
