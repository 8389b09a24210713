import { reverse, swap } from "./cells.js";

/** Steps to the lexicographic successor. After the last permutation it returns false. */
export function stepLexicographically(cells: Int32Array, last: number): boolean {
  let pivot = last - 1;
  while (pivot >= 0 && cells[pivot] > cells[pivot + 1]) pivot--;
  if (pivot < 0) return false;
  let successor = last;
  while (cells[successor] < cells[pivot]) successor--;
  swap(cells, pivot, successor);
  reverse(cells, pivot + 1, last);
  return true;
}
