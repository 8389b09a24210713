import type { Control, Results } from "../../harness/results/schema.js";
import { roundToInterval, significant } from "../text/numbers.js";
import { nameColumn, numberColumns, type Table } from "./table.js";

function describe({ kind, algorithm }: Control): string {
  if (kind === "empty-loop") return "an empty loop and the consumer";
  return kind === "block-fill"
    ? `${algorithm} filling its blocks`
    : "the same blocks filled with a constant";
}

export function controlsTable({ controls }: Results): Table {
  return {
    name: "controls",
    caption:
      "Controls and block rates, in ns per permutation with the 95% interval. They hand no new permutation to a consumer, so they are neither ranked nor subtracted.",
    columns: [
      nameColumn("Control"),
      ...numberColumns("n", "ns", "Low", "High", "vs constant fill"),
    ],
    rows: controls.flatMap((control) => {
      const { rate, kind, algorithm, n } = control;
      if (!rate) return [];
      const { value, low, high } = roundToInterval(rate.nsPerPermutation, rate.nsCi95);
      const constant = controls.find(
        (other) => other.kind === "constant-fill" && other.algorithm === algorithm,
      )?.rate;
      const slowdown =
        kind === "block-fill" && constant
          ? significant(rate.nsPerPermutation / constant.nsPerPermutation, 2)
          : "";
      return [{ cells: [describe(control), String(n), value, low, high, slowdown] }];
    }),
  };
}
