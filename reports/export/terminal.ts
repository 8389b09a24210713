import TextTable from "cli-table3";
import { NOT_APPLICABLE, type Table } from "../tables/table.js";
import { printable } from "../text/printable.js";

const COLUMNS = 100;
const GAP = 2;
const NARROWEST = 8;

const BORDERS =
  "top top-mid top-left top-right bottom bottom-mid bottom-left bottom-right left left-mid mid mid-mid right right-mid";
const NO_BORDERS: Record<string, string> = Object.fromEntries(
  BORDERS.split(" ").map((part) => [part, ""]),
);

/** Breaks at spaces, and within a word only where it is longer than a line. */
export function wrapText(text: string, columns: number = COLUMNS): string {
  const lines =
    printable(text).match(new RegExp(`\\S.{0,${columns - 1}}(?= |$)|\\S{1,${columns}}`, "gu")) ??
    [];
  return lines.map((line) => line.trimEnd()).join("\n");
}

/** A table within 100 columns. Where it is wider, its widest column wraps. */
export function toTerminal({ caption, columns, rows }: Table): string {
  const grid = [
    columns.map(({ title }) => title),
    ...rows.map(({ cells }) => cells.map((cell) => cell || NOT_APPLICABLE)),
  ];
  const widths = columns.map((_, i) => Math.max(...grid.map((cells) => cells[i].length)));
  while (
    widths.reduce((sum, width) => sum + width + GAP, -GAP) > COLUMNS &&
    Math.max(...widths) > NARROWEST
  ) {
    widths[widths.indexOf(Math.max(...widths))]--;
  }
  const table = new TextTable({
    chars: { ...NO_BORDERS, middle: " ".repeat(GAP) },
    style: { "padding-left": 0, "padding-right": 0, head: [], border: [] },
    colAligns: columns.map(({ kind }) => (kind === "number" ? "right" : "left")),
  });
  for (const cells of grid) table.push(cells.map((cell, i) => wrapText(cell, widths[i])));
  return `${wrapText(caption)}\n\n${table.toString().replace(/ +$/gm, "")}\n`;
}
