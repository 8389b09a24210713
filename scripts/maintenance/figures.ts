/** `npm run figures`: redraws docs/figures from the committed reference run. */
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readResults } from "../../harness/results/read.js";
import { buildReport, type ReportFiles } from "../../reports/report.js";

const FOLDER: string = join("docs", "figures");

const files: ReportFiles = await buildReport([readResults(join("docs", "reference-run.json"))]);
rmSync(FOLDER, { recursive: true, force: true });
mkdirSync(FOLDER);
for (const [path, contents] of files)
  if (path.endsWith(".svg")) writeFileSync(join("docs", path), contents);
console.log(`Redrew ${FOLDER}.`);
