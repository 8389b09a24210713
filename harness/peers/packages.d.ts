declare module "generatorics" {
  const generatorics: { permutation<Item>(items: Item[]): Iterable<Item[]> };
  export default generatorics;
}

declare module "@combinatorics/permutation" {
  export function _next(permutation: number[], n: number): boolean;
}
