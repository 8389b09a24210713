import type { Datum, Spec } from "../../charts/spec.js";
import { fitWidth } from "../../render/drawing.js";
import type { PageData } from "../page-data.js";

// The page's other scripts define these.
declare const vega: typeof import("vega");
declare const vegaLite: typeof import("vega-lite");

const TYPING_PAUSE_MS = 150;

function withOnly(shown: ReadonlySet<string>, spec: Spec): import("vega-lite").TopLevelSpec {
  return JSON.parse(JSON.stringify(spec), (key: string, value: unknown) =>
    key === "values" && Array.isArray(value)
      ? value.filter(({ algorithm }: Datum) => algorithm === undefined || shown.has(algorithm))
      : value,
  );
}

async function redraw(
  chart: PageData["charts"][string],
  shown: ReadonlySet<string>,
): Promise<string> {
  const view = new vega.View(vega.parse(vegaLite.compile(withOnly(shown, chart.spec)).spec), {
    renderer: "none",
    logLevel: vega.Error,
  });
  const svg = await view.toSVG();
  view.finalize();
  return fitWidth(svg, chart.width);
}

function selection(form: HTMLFormElement, groups: PageData["groups"]): Set<string> {
  const fields = new FormData(form);
  const terms = String(fields.get("text"))
    .toLowerCase()
    .split(",")
    .map((term) => term.trim())
    .filter(Boolean);
  const isTicked = (group: string): boolean =>
    !form.elements.namedItem("group") || fields.getAll("group").includes(group);
  const isNamed = (id: string): boolean =>
    terms.length === 0 || terms.some((term) => id.toLowerCase().includes(term));
  return new Set(groups.filter(([id, group]) => isTicked(group) && isNamed(id)).map(([id]) => id));
}

/** Hides table rows, and redraws the charts from their specifications without the hidden algorithms. */
export function enableFilter({ charts, groups }: PageData): void {
  const form = document.querySelector<HTMLFormElement>("#filter");
  if (!form) return;
  const holders = [...document.querySelectorAll<HTMLElement>("[data-filtered] [data-chart]")];
  const originals = holders.map((holder) => holder.innerHTML);
  let timer: number | undefined;

  async function redrawAll(
    shown: ReadonlySet<string>,
    ownTimer: number | undefined,
  ): Promise<void> {
    for (const [i, holder] of holders.entries()) {
      let svg = shown.size === 0 ? "<p>No algorithm matches the filter.</p>" : originals[i];
      if (shown.size > 0 && shown.size < groups.length)
        svg = await redraw(charts[holder.dataset.chart ?? ""], shown);
      if (timer !== ownTimer) return;
      holder.innerHTML = svg;
    }
  }

  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("input", () => {
    const shown = selection(form, groups);
    for (const row of document.querySelectorAll<HTMLElement>("tr[data-algorithm]"))
      row.hidden = !shown.has(row.dataset.algorithm ?? "");
    form
      .querySelector("output")
      ?.replaceChildren(shown.size < groups.length ? `${shown.size} of ${groups.length}` : "");
    clearTimeout(timer);
    timer = window.setTimeout(() => redrawAll(shown, timer), TYPING_PAUSE_MS);
  });
}
