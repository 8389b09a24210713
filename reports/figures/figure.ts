import { columnsWithin } from "../charts/columns.js";
import { headingPanel } from "../charts/heading.js";
import { keyPanel } from "../charts/key.js";
import type { KeyItem } from "../charts/look.js";
import type { Spec } from "../charts/spec.js";
import { PADDING, THEME, TITLE_SIZE } from "../charts/theme.js";
import { wrap } from "../charts/wrap.js";
import type { Run } from "../runs.js";

export interface Canvas {
  readonly run: Run;
  /** All runs of the report, so that those side by side can share their scales. */
  readonly runs: readonly Run[];
  readonly width: number;
}

export interface Drawing {
  /** Stacked from the top. */
  readonly panels: readonly Spec[];
  /** The room left of the plots. */
  readonly gutter: number;
  /** Says what was measured. It goes into a title, so it holds no user's text. */
  readonly note: string;
  readonly key?: readonly (readonly KeyItem[])[];
}

export interface Figure {
  readonly name: string;
  readonly title: string;
  /** `timed` is drawn for each run, side by side; `counted` and `claim` once. */
  readonly kind: "timed" | "counted" | "claim";
  /** The claims that the page shows beside it. */
  readonly claims?: readonly string[];
  /** Gives nothing where the run lacks the data. */
  draw(canvas: Canvas): Drawing | undefined;
}

const NARROWEST_COLUMN = 300;

function stacked({ panels, key, gutter }: Drawing, width: number): Spec[] {
  return key ? [...panels, keyPanel(key, width, gutter)] : [...panels];
}

function sideBySide(figure: Figure, runs: readonly Run[], width: number): Spec | undefined {
  const drawn = runs.filter((run) => figure.draw({ run, runs, width }));
  if (drawn.length === 0) return undefined;
  const { columns, columnWidth, spacing } = columnsWithin(width, NARROWEST_COLUMN, drawn.length);
  const concat = drawn.flatMap((run) => {
    const drawing = figure.draw({ run, runs, width: columnWidth });
    return drawing
      ? [
          {
            vconcat: [
              headingPanel(run.label, drawing.note, columnWidth, drawing.gutter),
              ...stacked(drawing, columnWidth),
            ],
          },
        ]
      : [];
  });
  return { columns, spacing, concat };
}

/** A whole Vega-Lite specification of this width. Figures drawn once take the first run that serves. */
export function specOf(figure: Figure, runs: readonly Run[], outerWidth: number): Spec | undefined {
  const width = outerWidth - 2 * PADDING - 2;
  function framed(body: Spec, note?: string): Spec {
    return {
      $schema: "https://vega.github.io/schema/vega-lite/v6.json",
      description: figure.title,
      title: {
        text: wrap(figure.title, width, TITLE_SIZE, "bold"),
        ...(note && { subtitle: wrap(note, width) }),
      },
      ...body,
      config: THEME,
    };
  }
  if (figure.kind === "timed" && runs.length > 1) {
    const body = sideBySide(figure, runs, width);
    return body && framed(body);
  }
  for (const run of runs) {
    const drawing = figure.draw({ run, runs, width });
    if (drawing) return framed({ vconcat: stacked(drawing, width) }, drawing.note);
  }
  return undefined;
}
