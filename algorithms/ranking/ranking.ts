/** Converts between the permutations of one order and their 0-based places in it. */
export interface Ranking {
  rank(permutation: ArrayLike<number>): bigint;
  /** Overwrites `cells`, whose length is n. */
  unrank(rank: bigint, cells: Int32Array): void;
}

/** Sets `digits[level]`, from 0 to level, so that rank = Σ digits[level] · level!. */
export function setFactorialDigits(rank: bigint, digits: Int32Array): void {
  let rest = rank;
  for (let level = 0; level < digits.length; level++) {
    const radix = BigInt(level + 1);
    digits[level] = Number(rest % radix);
    rest /= radix;
  }
}
