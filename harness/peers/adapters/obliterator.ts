import { permutations } from "obliterator";
import { firstIntegers } from "../first-integers.js";

export default (n: number): Iterable<number[]> => permutations(firstIntegers(n), n);
