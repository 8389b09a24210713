import { factorial } from "../../algorithms/core/factorial.js";
import { inArrayForm, type VisitElements } from "../../algorithms/core/layout.js";
import { lexicographicRanking } from "../../algorithms/ranking/lexicographic.js";
import { bitCounts } from "./bit-counts.js";
import { Fault } from "./fault.js";
import type { Runnable, Sweep } from "./load.js";

/** Up to here a bit for each permutation fits in 5 MB. */
export const LARGEST_FULLY_VERIFIED = 11;
/** Beyond that size, only this many visits are looked at; the rest are counted. */
const INSPECTED_VISITS = 65_536;

export interface Verifier {
  readonly visit: VisitElements;
  /** Throws a Fault unless the visits were the n! permutations, each once. */
  finish(): void;
}

function describeNonPermutation(visited: unknown, n: number): string {
  if (typeof visited !== "object" || visited === null || !("length" in visited)) {
    return `visits ${JSON.stringify(String(visited).slice(0, 40))}, which is not an array`;
  }
  const elements = Array.prototype.slice.call(visited, 0, 2 * n + 1) as unknown[];
  const shown = `[${elements.map((element) => (typeof element === "string" ? JSON.stringify(element) : String(element))).join(" ")}]`;
  if (elements.length === n && elements.every((_, i) => elements.includes(i + 1))) {
    return `uses 1..${n}, as in ${shown}; the elements must be 0..${n - 1}`;
  }
  return `visits ${shown}, which is not a permutation of the numbers 0..${n - 1}`;
}

function showRank(rank: number, n: number): string {
  const cells = new Int32Array(n);
  lexicographicRanking.unrank(BigInt(rank), cells);
  return `[${cells.join(" ")}]`;
}

/** The lexicographic rank, or −1 for anything but a permutation of 0..n−1. */
function rankOrReject(elements: ArrayLike<number>, n: number, ones: Uint8Array): number {
  if (elements?.length !== n) return -1;
  let used = 0;
  let rank = 0;
  for (let i = 0; i < n; i++) {
    const value = elements[i];
    if (typeof value !== "number" || (value & 31) !== value || value >= n) return -1;
    const bit = 1 << value;
    // It wraps above n = 12, where only its sign is used.
    rank = (Math.imul(rank, n - i) + value - ones[used & (bit - 1)]) & 0x3fff_ffff;
    used |= bit;
  }
  return used === (1 << n) - 1 ? rank : -1;
}

export function createVerifier(n: number): Verifier {
  const total = factorial(n);
  const isFull = n <= LARGEST_FULLY_VERIFIED;
  const inspected = isFull ? total + 1 : INSPECTED_VISITS;
  const seen = new Uint8Array(isFull ? Math.ceil(total / 8) : 0);
  const ones = bitCounts(n);
  const visits = new Float64Array(1);
  let repeated = -1;
  // Kept as well as thrown, since the algorithm may swallow what its visitor throws.
  let malformed: string | undefined;

  function finish(): void {
    if (malformed) throw new Fault(malformed);
    if (repeated < 0 && visits[0] === total) return;
    if (visits[0] === 0) {
      throw new Fault("visits nothing before it returns (an async algorithm cannot be measured)");
    }
    const findings: string[] = [];
    if (repeated >= 0) findings.push(`repeats ${showRank(repeated, n)}`);
    if (isFull && visits[0] <= total) {
      let omitted = 0;
      while ((seen[omitted >> 3] >> (omitted & 7)) & 1) omitted++;
      findings.push(`omits ${showRank(omitted, n)}`);
    }
    if (visits[0] !== total) {
      findings.push(
        `makes ${visits[0] > total ? "more than" : `${visits[0]} of`} the ${total} visits`,
      );
    }
    throw new Fault(findings.join(" and "));
  }

  function visit(elements: ArrayLike<number>): void {
    if (++visits[0] <= inspected) {
      const rank = rankOrReject(elements, n, ones);
      if (rank < 0) {
        malformed ??= describeNonPermutation(elements, n);
        finish();
      } else if (isFull) {
        const bit = 1 << (rank & 7);
        if (seen[rank >> 3] & bit && repeated < 0) repeated = rank;
        seen[rank >> 3] |= bit;
      }
    }
    if (visits[0] > total) finish();
  }

  return { visit, finish };
}

/** Checks one enumeration. `occasion` says which, where earlier ones were right. */
export function verifySweep(
  layout: Runnable["layout"],
  sweep: Sweep,
  n: number,
  occasion = "",
): void {
  const verifier = createVerifier(n);
  try {
    sweep(inArrayForm(layout, n, verifier.visit));
    verifier.finish();
  } catch (error) {
    if (error instanceof Fault && occasion)
      throw new Fault(`${occasion} ${error.message.replace(/ \(an async.*/, "")}`);
    throw error;
  }
}
