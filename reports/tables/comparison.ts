import type { Comparison } from "../../harness/results/comparison.js";
import { roundToInterval, significant } from "../text/numbers.js";
import { nameColumn, numberColumns, proseColumn, type Row, type Table } from "./table.js";

export function comparisonTable({
  cases,
  broken,
  onlyInOld,
  onlyInNew,
  thresholdPercent,
}: Comparison): Table {
  const withoutRatio = (
    { algorithm, n }: { algorithm: string; n: number },
    verdict: string,
  ): Row => ({
    cells: [algorithm, String(n), "", "", "", "", "", verdict],
  });
  return {
    name: "comparison",
    caption: `New rate over old, in million permutations a second. The intervals hold together with 95% confidence and allow for drift. A regression is clearly slower, and by more than ${thresholdPercent}%.`,
    columns: [
      nameColumn("Algorithm"),
      ...numberColumns("n", "Old", "New", "Ratio", "Low", "High"),
      proseColumn("Verdict"),
    ],
    rows: [
      ...cases.map((change): Row => {
        const { value, low, high } = roundToInterval(change.ratio, change.ci95);
        const rates = [change.oldPermutationsPerSecond, change.newPermutationsPerSecond].map(
          (rate) => significant(rate / 1e6, 3),
        );
        return {
          cells: [
            change.algorithm,
            String(change.n),
            ...rates,
            value,
            low,
            high,
            change.regression ? "slower: REGRESSION" : change.verdict,
          ],
        };
      }),
      ...broken.map((entry) => withoutRatio(entry, `NOW FAILS: ${entry.reason}`)),
      ...onlyInOld.map((entry) => withoutRatio(entry, "only in the old run")),
      ...onlyInNew.map((entry) => withoutRatio(entry, "only in the new run")),
    ],
  };
}
