export function bigFactorial(n: number): bigint {
  let product = 1n;
  for (let factor = 2; factor <= n; factor++) product *= BigInt(factor);
  return product;
}

/** Exact up to 18!, the last factorial below 2^53. */
export function factorial(n: number): number {
  return Number(bigFactorial(n));
}
