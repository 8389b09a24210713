import { createRequire } from "node:module";
import { Ajv } from "ajv";
import { expect, test } from "vitest";
import { FIGURES, renderFigures } from "./figures/figures.js";
import { AWKWARD, awkwardRuns, scaleRun, smallRun, wholeCatalogue } from "./fixtures/runs.js";
import { toPng } from "./render/png.js";
import { buildReport } from "./report.js";
import { toRuns } from "./runs.js";
import { repeatCommand } from "./text/repeat-command.js";

const schema = createRequire(import.meta.url)("vega-lite/vega-lite-schema.json");
const isValid = new Ajv({
  strict: false,
  validateFormats: false,
  code: { optimize: false },
}).compile(schema);

const CASES = [
  ["the whole catalogue", [wholeCatalogue]],
  ["a small run", [smallRun]],
  ["a scale run", [scaleRun]],
  ["runs side by side", [...awkwardRuns.slice(0, 3), scaleRun]],
];

test.each(
  CASES.flatMap(([name, documents]) => [660, 300].map((width) => [name, width, documents])),
)("figures of %s at %i px are valid, finite and unscaled", async (_name, width, documents) => {
  const rendered = await renderFigures(toRuns(documents), width);
  expect(rendered.length).toBeGreaterThan(1);
  for (const { figure, spec, svg } of rendered) {
    expect(isValid(JSON.parse(JSON.stringify(spec))), figure.name).toBe(true);
    expect(svg, figure.name).not.toMatch(/NaN|Infinity|undefined/);
    expect(Number(/viewBox="\S+ 0 (\S+)/.exec(svg)[1]), figure.name).toBe(width);
  }
});

test("every figure is drawn from some run", async () => {
  const rendered = await renderFigures(toRuns([wholeCatalogue, scaleRun]), 660);
  expect(rendered.map(({ figure }) => figure)).toEqual(FIGURES);
  const svgOf = (name) => rendered.find(({ figure }) => figure.name === name).svg;
  expect(svgOf("calls-per-permutation")).toContain(">e − 1 = 1.71828<");
  expect(svgOf("step-distance")).toContain(">Baruchel: 1.10076<");
  expect(svgOf("step-distribution")).toContain(">95.4<");
  expect(svgOf("time-to-enumerate")).toContain("extrapolated");
  for (const { id } of wholeCatalogue.algorithms)
    expect(svgOf("speed-against-moves")).toContain(`>${id}<`);
});

test("the same results give the same bytes in every format, with the font embedded", async () => {
  const options = { formats: ["svg", "png", "pdf"], width: 320 };
  const [first, second] = [
    await buildReport([scaleRun], options),
    await buildReport([scaleRun], options),
  ];
  for (const [path, contents] of first)
    expect(Buffer.from(second.get(path)).equals(Buffer.from(contents)), path).toBe(true);
  expect(first.get("figures/speed-up.svg")).toContain("@font-face");
  expect(first.get("figures/speed-up.png").readUInt32BE(16)).toBe(1000);
  const pdf = first.get("figures/speed-up.pdf").toString("latin1");
  expect(pdf).toMatch(/\/MediaBox \[0 0 240 /);
  expect(pdf).toContain("/FontFile2");
  expect(pdf).not.toMatch(/Helvetica|\/Subtype \/Image/);
});

test("a PNG shows its text without any system font", () => {
  const drawn = (text) =>
    toPng(
      `<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"><text y="15" font-family="Arimo">${text}</text></svg>`,
    );
  expect(drawn("Ł−").equals(drawn(""))).toBe(false);
});

test("users' text stands only in the data of a specification", async () => {
  for (const { spec, figure } of await renderFigures(toRuns(awkwardRuns), 660)) {
    const outsideData = JSON.stringify(spec, (key, value) => (key === "data" ? undefined : value));
    for (const text of AWKWARD)
      expect(outsideData, figure.name).not.toContain(JSON.stringify(text).slice(1, -1));
  }
});

test("a run that has nothing yet still gives a page", async () => {
  const empty = {
    ...smallRun,
    complete: false,
    timings: [],
    controls: [],
    ratios: [],
    counts: [],
    claims: [],
  };
  expect((await buildReport([empty])).get("index.html")).toContain("an unfinished run");
});

test("the command that repeats a run quotes its label", () => {
  const command = repeatCommand({
    ...smallRun,
    settings: { ...smallRun.settings, label: "it's $HOME" },
  });
  expect(command).toContain(`--seed ${smallRun.settings.seed}`);
  expect(command.endsWith(`--label 'it'\\''s $HOME'`)).toBe(true);
});
