import type { Results } from "../../harness/results/schema.js";
import { nameColumn, numberColumns, proseColumn, type Table } from "./table.js";

export function claimsTable({ claims }: Results): Table {
  return {
    name: "claims",
    caption: "The sources' claims, against what running the algorithms gives.",
    columns: [
      nameColumn("Claim"),
      nameColumn("Verdict"),
      ...numberColumns("n"),
      proseColumn("Finding"),
    ],
    rows: claims.map(({ id, verdict, n, finding }) => ({
      cells: [id, verdict, String(n ?? ""), finding],
    })),
  };
}
