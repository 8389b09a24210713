import { textWidth, type Weight } from "../render/font.js";
import { printable } from "../text/printable.js";
import { FONT_SIZE } from "./theme.js";

/** Breaks text after spaces and hyphens, and anywhere within a word that no line can hold. */
export function wrap(
  text: string,
  width: number,
  size: number = FONT_SIZE,
  weight: Weight = "normal",
): string[] {
  const fits = (line: string): boolean => textWidth(line.trimEnd(), size, weight) <= width;
  const words = printable(text).split(/(?<=[ -])(?<!= )(?!= )/);
  const lines = [""];
  for (const piece of words.flatMap((word) => (fits(word) ? [word] : [...word]))) {
    const last = lines.length - 1;
    if (lines[last] === "" || fits(lines[last] + piece)) lines[last] += piece;
    else lines.push(piece);
  }
  return lines.map((line) => line.trim());
}

export function widest(lines: readonly string[]): number {
  return Math.ceil(Math.max(0, ...lines.map((line) => textWidth(line, FONT_SIZE))));
}
