import { InputError } from "../harness/input-error.js";

export type Format = "svg" | "png" | "pdf";

export interface ReportOptions {
  /** The default is SVG alone. Each figure's Vega-Lite specification is always written. */
  readonly formats?: readonly Format[];
  /** Of each figure, in CSS pixels, 96 to the inch. */
  readonly width?: number;
}

export const FORMATS: readonly Format[] = ["svg", "png", "pdf"];
export const DEFAULT_WIDTH = 660;
const WIDTHS = { least: 240, most: 2000 } as const;

export function checkReportOptions({
  formats = ["svg"],
  width = DEFAULT_WIDTH,
}: ReportOptions): Required<ReportOptions> {
  const unknown = formats.find((format) => !FORMATS.includes(format));
  if (unknown !== undefined || formats.length === 0) {
    throw new InputError(`--format takes svg, png and pdf, not "${unknown ?? ""}"`);
  }
  if (!(width >= WIDTHS.least && width <= WIDTHS.most)) {
    throw new InputError(
      `--width must be from ${WIDTHS.least}px (64mm) to ${WIDTHS.most}px, not ${Math.round(width)}px; a journal column is about 85mm`,
    );
  }
  return { formats, width: Math.round(width) };
}
