import { buffer } from "node:stream/consumers";
import PdfDocument from "pdfkit";
import drawSvg from "svg-to-pdfkit";
import { FONT_FILES } from "./font.js";

const POINTS_PER_PIXEL = 0.75;

/** One vector page of the figure's size. Its date is the run's, so that redrawing changes no byte. */
export function toPdf(svg: string, title: string, date: Date): Promise<Buffer> {
  const [width, height] = (/ width="([\d.]+)" height="([\d.]+)"/.exec(svg) ?? [])
    .slice(1)
    .map((pixels) => Number(pixels) * POINTS_PER_PIXEL);
  const pdf = new PdfDocument({
    size: [width, height],
    margin: 0,
    font: FONT_FILES.normal,
    info: { Title: title, Creator: "permbench", CreationDate: date },
  });
  drawSvg(pdf, svg, 0, 0, {
    width,
    height,
    fontCallback: (_family: string, bold: boolean): string => FONT_FILES[bold ? "bold" : "normal"],
  });
  pdf.end();
  return buffer(pdf);
}
