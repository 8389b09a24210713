import { type Results, resultsSchema } from "../harness/results/schema.js";
import { checkpoint } from "./checkpoint.js";
import { toCsv } from "./export/csv.js";
import { escapeLatex, toLatex } from "./export/latex.js";
import { markdownParagraph, toMarkdown } from "./export/markdown.js";
import { type Rendered, renderFigures } from "./figures/figures.js";
import { checkReportOptions, DEFAULT_WIDTH, type Format, type ReportOptions } from "./options.js";
import { renderPage } from "./page/page.js";
import { withStyle } from "./render/drawing.js";
import { fontFaces } from "./render/font-faces.js";
import { type Run, toRuns } from "./runs.js";
import type { Table } from "./tables/table.js";
import { allTables } from "./tables/tables.js";
import { describeMethod } from "./text/method.js";

/** The contents of each file, by its path within the report's folder. */
export type ReportFiles = Map<string, string | Uint8Array>;

const PHONE_WIDTH = 350;

function textFiles(runs: readonly Run[], tables: readonly Table[]): Map<string, string> {
  const files = new Map<string, string>();
  for (const table of tables) {
    files.set(`tables/${table.name}.csv`, toCsv(table));
    files.set(`tables/${table.name}.md`, toMarkdown(table));
    files.set(`tables/${table.name}.tex`, toLatex(table));
  }
  const methods = runs.map(
    ({ label, results }) =>
      (runs.length > 1 || results.settings.label ? `${label}: ` : "") + describeMethod(results),
  );
  files.set("tables/method.md", methods.map(markdownParagraph).join("\n"));
  files.set("tables/method.tex", `${methods.map(escapeLatex).join("\n\n")}\n`);
  return files;
}

/** The rasteriser and the PDF writer are slow to load, so they load only when they are asked for. */
async function picture(
  { figure, svg }: Rendered,
  format: Format,
  fontCss: string,
  date: Date,
): Promise<string | Uint8Array> {
  if (format === "png") return (await import("./render/png.js")).toPng(svg);
  if (format === "pdf") return (await import("./render/pdf.js")).toPdf(svg, figure.title, date);
  return withStyle(svg, fontCss);
}

/** Draws every figure and table, and the page. The same results always give the same bytes. */
export async function buildReport(
  documents: readonly Results[],
  options: ReportOptions = {},
  signal?: AbortSignal,
): Promise<ReportFiles> {
  const { formats, width } = checkReportOptions(options);
  const runs = toRuns(documents);
  const tables = allTables(runs);
  const texts = textFiles(runs, tables);
  const wide = await renderFigures(runs, DEFAULT_WIDTH, signal);
  const narrow = await renderFigures(runs, PHONE_WIDTH, signal);
  const figures = width === DEFAULT_WIDTH ? wide : await renderFigures(runs, width, signal);
  const words = runs.map(({ results }) => JSON.stringify(results.claims));
  const fontCss = await fontFaces(
    [...wide.map(({ svg }) => svg), ...texts.values(), ...words, "↑↓"].join(""),
  );
  const date = new Date(Date.parse(documents[0].startedAt) || 0);

  const files: ReportFiles = new Map(texts);
  for (const rendered of figures) {
    await checkpoint(signal);
    const path = `figures/${rendered.figure.name}`;
    files.set(`${path}.vl.json`, `${JSON.stringify(rendered.spec, null, 1)}\n`);
    for (const format of formats)
      files.set(`${path}.${format}`, await picture(rendered, format, fontCss, date));
  }
  // Parsing orders the keys, so fresh results and those read from a file give the same page.
  const sources = documents.map(
    (results, i) =>
      [
        `results${documents.length > 1 ? `-run${i + 1}` : ""}.json`,
        JSON.stringify(resultsSchema.parse(results)),
      ] as const,
  );
  const charts = wide.map((rendered, i) => ({ wide: rendered, narrow: narrow[i] }));
  files.set(
    "index.html",
    renderPage({ runs, charts, tables, downloads: new Map([...sources, ...texts]), fontCss }),
  );
  return files;
}
