import { Permutation } from "permutation-sjt";

export default function enumerate(n: number, visit: (permutation: number[]) => void): void {
  const permutations = new Permutation(n, 0);
  while (permutations.hasNext()) visit(permutations.next());
}
