import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { create, type Font } from "fontkit";

export type Weight = "normal" | "bold";

/** Arimo has Arial's metrics, so a layout also holds in a program that ignores embedded fonts. */
export const FONT_NAME = "Arimo";
export const FONT_FAMILY: string = `${FONT_NAME}, Arial, Helvetica, sans-serif`;

const { resolve } = createRequire(import.meta.url);

export const FONT_FILES: Record<Weight, string> = {
  normal: resolve("@expo-google-fonts/arimo/400Regular/Arimo_400Regular.ttf"),
  bold: resolve("@expo-google-fonts/arimo/700Bold/Arimo_700Bold.ttf"),
};

const fonts: Partial<Record<Weight, Font>> = {};

/** In pixels, without kerning, which only narrows. A character that the font lacks takes an em. */
export function textWidth(text: string, size: number, weight: Weight = "normal"): number {
  fonts[weight] ??= create(readFileSync(FONT_FILES[weight])) as Font;
  const font = fonts[weight];
  let units = 0;
  for (const character of text) {
    const glyph = font.glyphForCodePoint(character.codePointAt(0) ?? 0);
    units += glyph.id === 0 ? font.unitsPerEm : glyph.advanceWidth;
  }
  return (units * size) / font.unitsPerEm;
}
