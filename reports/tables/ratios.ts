import { BASELINE } from "../../harness/results/queries.js";
import type { Results } from "../../harness/results/schema.js";
import { roundToInterval } from "../text/numbers.js";
import { nameColumn, numberColumns, type Table } from "./table.js";

/** The pairs that the ranking's own column does not already give, each at its largest size. */
export function ratiosTable(results: Results): Table {
  const tunesBaseline = (id: string): boolean =>
    results.algorithms.some((facts) => facts.id === id && facts.tunes === BASELINE);
  const pairs = results.ratios.filter(
    ({ algorithm, baseline }) => baseline !== BASELINE || tunesBaseline(algorithm),
  );
  const largest = pairs.filter(
    (pair) =>
      !pairs.some(
        ({ algorithm, baseline, n }) =>
          algorithm === pair.algorithm && baseline === pair.baseline && n > pair.n,
      ),
  );
  return {
    name: "ratios",
    caption:
      "How many times as fast each algorithm is as the one it is held against, with the 95% interval.",
    columns: [
      nameColumn("Algorithm"),
      nameColumn("Against"),
      ...numberColumns("n", "Ratio", "Low", "High"),
    ],
    rows: largest.map(({ algorithm, baseline, n, ratio, ci95 }) => {
      const { value, low, high } = roundToInterval(ratio, ci95);
      return { algorithm, cells: [algorithm, baseline, String(n), value, low, high] };
    }),
  };
}
