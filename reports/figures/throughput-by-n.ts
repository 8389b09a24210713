import { isRanked } from "../../harness/results/queries.js";
import type { SubjectFacts } from "../../harness/results/schema.js";
import { AXIS_GUTTER, logAxis, SIZE_TITLE, wholeAxis } from "../charts/axis.js";
import { columnsWithin } from "../charts/columns.js";
import { headingPanel } from "../charts/heading.js";
import { type Line, linePanel } from "../charts/line-panel.js";
import { lookOf } from "../charts/look.js";
import type { Spec } from "../charts/spec.js";
import type { Canvas, Drawing, Figure } from "./figure.js";
import { rateIn, rateTip } from "./rates.js";

/** More lines than this cannot be followed to their names, so they are split over panels. */
const MOST_IN_ONE_PANEL = 9;

const PANELS: Record<SubjectFacts["group"], string> = {
  tuned: "Tuned kernels",
  papers: "The sources' algorithms",
  classic: "The classic catalogue",
  module: "Others",
  npm: "Others",
  native: "Others",
};

/** A panel for each kind, and several of equal size for a large one. */
function split(
  algorithms: readonly SubjectFacts[],
): { heading: string; members: SubjectFacts[] }[] {
  return [...new Set(Object.values(PANELS))].flatMap((name) => {
    const members = algorithms.filter(({ group }) => PANELS[group] === name);
    const parts = Math.ceil(members.length / MOST_IN_ONE_PANEL);
    const size = Math.ceil(members.length / parts);
    return Array.from({ length: parts }, (_, part) => ({
      heading: parts > 1 ? `${name} (${part + 1} of ${parts})` : name,
      members: members.slice(part * size, (part + 1) * size),
    }));
  });
}

function draw({ run: { results }, runs, width }: Canvas): Drawing | undefined {
  const timings = results.timings.filter(isRanked).sort((a, b) => a.n - b.n);
  const everyRun = runs.flatMap((run) => run.results.timings.filter(isRanked));
  const timed = results.algorithms.filter(({ id }) =>
    timings.some(({ algorithm }) => algorithm === id),
  );
  if (timed.length === 0) return undefined;
  const x = wholeAxis(
    SIZE_TITLE,
    everyRun.map(({ n }) => n),
  );
  const otherLabels = everyRun.map(({ algorithm }) => algorithm);

  function panelOf(members: readonly SubjectFacts[], panelWidth: number, height: number): Spec {
    const ids = members.map(({ id }) => id);
    const lines = ids.map(
      (id): Line => ({
        algorithm: id,
        label: id,
        look: lookOf(results, id),
        points: timings
          .filter(({ algorithm }) => algorithm === id)
          .map((timing) => ({
            x: timing.n,
            y: rateIn(timing),
            low: timing.ci95[0] / 1e6,
            high: timing.ci95[1] / 1e6,
            tip: rateTip(timing),
          })),
      }),
    );
    const rates = everyRun.filter(({ algorithm }) => ids.includes(algorithm)).map(rateIn);
    return linePanel({
      lines,
      x,
      y: logAxis("million permutations/s", rates),
      width: panelWidth,
      height,
      otherLabels,
    });
  }

  function grid(): Spec {
    const { columns, columnWidth, spacing } = columnsWithin(width, 300, 2);
    const concat = split(timed).map(({ heading, members }) => ({
      spacing: 4,
      vconcat: [
        headingPanel(heading, "", columnWidth, AXIS_GUTTER),
        panelOf(members, columnWidth, columns > 1 ? 150 : 115),
      ],
    }));
    return { columns, spacing, concat };
  }

  const panels = [timed.length <= MOST_IN_ONE_PANEL ? panelOf(timed, width, 220) : grid()];
  return {
    gutter: AXIS_GUTTER,
    note: `Log scale${timed.length > MOST_IN_ONE_PANEL ? ", different in each panel" : ""}; ${results.settings.consumer} consumer. ${x.ticks.length > 1 ? "Vertical lines are 95% intervals." : "Only one size was timed; --n 7..9 gives curves."}`,
    panels,
  };
}

export const throughputByN: Figure = {
  name: "throughput-by-n",
  title: "Throughput against n",
  kind: "timed",
  draw,
};
