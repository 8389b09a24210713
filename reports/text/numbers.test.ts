import { expect, test } from "vitest";
import { roundToInterval, withInterval } from "./numbers.js";

test.each([
  [1973.4, 1912.2, 2031.9, "1970 (1910–2040)"],
  [591.23, 586.1, 596.4, "591 (586–597)"],
  [4.2134, 4.185, 4.242, "4.21 (4.18–4.25)"],
  [4.2134, 4.201, 4.226, "4.213 (4.201–4.226)"],
  [490.3, 204, 1178, "490 (200–1180)"],
  [0.81234, 0.81234, 0.81234, "0.8123 (0.8123–0.8124)"],
])("%f within %f to %f is %s", (value, low, high, text) => {
  expect(withInterval(roundToInterval(value, [low, high]))).toBe(text);
});
