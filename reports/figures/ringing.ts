import type { SubjectFacts } from "../../harness/results/schema.js";
import { literal, TIP, withData } from "../charts/marks.js";
import { FONT_SIZE, INK, LINE_HEIGHT } from "../charts/theme.js";
import { wrap } from "../charts/wrap.js";
import type { Canvas, Drawing, Figure } from "./figure.js";

/** Dark to light and thick to thin, in a hue that no algorithm has. */
const ELEMENTS: readonly { colour: string; thickness: number }[] = [
  { colour: "#1d0a33", thickness: 2.6 },
  { colour: "#6a3d9a", thickness: 1 },
  { colour: "#b08ad1", thickness: 2.6 },
  { colour: "#b4b4b4", thickness: 1 },
];
const NARROWEST_CELL = 72;
const SPACING = 6;
const DIAGRAM_HEIGHT = { most: 168, least: 110, together: 640 } as const;

/** One algorithm for each distinct order: the one that the order is named after, if it is there. */
function representatives(algorithms: readonly SubjectFacts[]): SubjectFacts[] {
  const listed = algorithms.filter(({ orderOf4 }) => orderOf4);
  return listed.filter((facts) => {
    const alike = listed.filter(({ order }) => order !== undefined && order === facts.order);
    return alike.length === 0 || facts === (alike.find(({ id }) => id === facts.order) ?? alike[0]);
  });
}

function draw({ run: { results }, width }: Canvas): Drawing | undefined {
  const orders = representatives(results.algorithms);
  if (orders.length === 0) return undefined;
  const columns = Math.min(
    orders.length,
    Math.floor((width + SPACING) / (NARROWEST_CELL + SPACING)),
  );
  const cellWidth = Math.min(130, Math.floor((width + SPACING) / columns) - SPACING - 1);
  const share = Math.floor(DIAGRAM_HEIGHT.together / Math.ceil(orders.length / columns));
  const height = Math.max(DIAGRAM_HEIGHT.least, Math.min(DIAGRAM_HEIGHT.most, share));
  const diagrams = orders.map(({ id, orderOf4 = [] }, index) => ({
    algorithm: id,
    index,
    name: wrap(id, cellWidth).join("\n"),
    rows: orderOf4.map((permutation) => permutation.join("")).join(" "),
  }));
  const nameLines = Math.max(...diagrams.map(({ name }) => name.split("\n").length));
  const margin = (4 * (cellWidth - 48)) / 2 / 48 + 0.5;
  const lines = {
    // Each diagram is stored as one string, and unfolded here into a point for each row and element.
    transform: [
      { calculate: "sequence(96)", as: "cell" },
      { flatten: ["cell"] },
      { calculate: "floor(datum.cell / 4)", as: "row" },
      { calculate: "datum.cell % 4", as: "element" },
      {
        calculate: "indexof(split(datum.rows, ' ')[datum.row], toString(datum.element))",
        as: "place",
      },
      {
        calculate: `${JSON.stringify(ELEMENTS.map(({ colour }) => colour))}[datum.element]`,
        as: "colour",
      },
      {
        calculate: `${JSON.stringify(ELEMENTS.map(({ thickness }) => thickness))}[datum.element]`,
        as: "thickness",
      },
      { calculate: "datum.algorithm + ': element ' + datum.element", as: "tip" },
    ],
    mark: { type: "line", strokeCap: "round" },
    encoding: {
      x: {
        field: "place",
        type: "quantitative",
        axis: null,
        scale: { domain: [-margin, 3 + margin], nice: false },
      },
      y: {
        field: "row",
        type: "quantitative",
        axis: null,
        scale: { domain: [24, -1], nice: false },
      },
      order: { field: "row" },
      detail: { field: "element" },
      stroke: literal("colour"),
      strokeWidth: literal("thickness", "quantitative"),
      ...TIP,
    },
  };
  const name = {
    mark: {
      type: "text",
      aria: false,
      lineBreak: "\n",
      color: INK,
      fontSize: FONT_SIZE,
      dy: { expr: `(0.5 - length(split(datum.name, '\\n'))) * ${LINE_HEIGHT}` },
    },
    encoding: { text: { field: "name" }, y: { value: 0 } },
  };
  const facet = withData(diagrams, {
    facet: {
      field: "index",
      type: "ordinal",
      title: null,
      header: { labelExpr: "''", labelPadding: 0, labelFontSize: 0 },
    },
    columns,
    spacing: { column: SPACING, row: nameLines > 1 ? 6 : 10 },
    spec: { width: cellWidth, height, layer: [lines, name] },
  });
  return {
    gutter: 0,
    note: "The 24 permutations of each order run from top to bottom, and the four places from left to right. A line follows one element.",
    panels: [facet],
    key: [
      ELEMENTS.map(({ colour, thickness }, element) => ({
        colour,
        shape: `M-1.6,${-thickness / 5}H1.6V${thickness / 5}H-1.6Z`,
        text: `element ${element}`,
      })),
    ],
  };
}

export const ringing: Figure = {
  name: "ringing-diagrams",
  title: "Bell-ringers' diagrams at n = 4",
  kind: "counted",
  draw,
};
