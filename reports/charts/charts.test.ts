import fc from "fast-check";
import { expect, test } from "vitest";
import { ORDER_COLOURS } from "./look.js";
import { spread } from "./spread.js";
import { widest, wrap } from "./wrap.js";

const SEEDED = { seed: 1 };

test("the palette's colours differ in grey too", () => {
  const linear = (hex) => ((Number.parseInt(hex, 16) / 255 + 0.055) / 1.055) ** 2.4;
  const lightness = [...ORDER_COLOURS.values()]
    .map(([colour]) => colour.match(/\w\w/g).map(linear))
    .map(
      ([red, green, blue]) => 116 * Math.cbrt(0.2126 * red + 0.7152 * green + 0.0722 * blue) - 16,
    )
    .sort((a, b) => a - b);
  for (let i = 1; i < lightness.length; i++)
    expect(lightness[i] - lightness[i - 1]).toBeGreaterThan(9);
});

test("wrapped text fits, and keeps every character", () => {
  fc.assert(
    fc.property(fc.string({ maxLength: 120 }), (text) => {
      const lines = wrap(text, 60);
      expect(widest(lines)).toBeLessThanOrEqual(60);
      expect(lines.join("").replaceAll(" ", "")).toBe(text.replaceAll(" ", ""));
    }),
    SEEDED,
  );
});

test("spread labels neither overlap nor leave the plot", () => {
  fc.assert(
    fc.property(fc.array(fc.nat(200), { maxLength: 15 }), (wanted) => {
      const centres = spread(
        wanted.map((centre) => ({ centre, size: 13 })),
        200,
      );
      const edges = [-6.5, ...centres.toSorted((a, b) => a - b), 206.5];
      for (let i = 1; i < edges.length; i++)
        expect(edges[i] - edges[i - 1]).toBeGreaterThan(12.999);
    }),
    SEEDED,
  );
});
