import generatorics from "generatorics";
import { firstIntegers } from "../first-integers.js";

export default (n: number): Iterable<number[]> => generatorics.permutation(firstIntegers(n));
