/** The products that are examined for an edit, in ascending order, each with the others that the edit changes alike. */
export type Examples = Map<number, number[]>;

const ascending = (a: number, b: number): number => a - b;

/** Takes an example from each group. The first `singly` products overall stand only for themselves. */
export function chooseExamples(groups: number[][], singly: number): Examples {
  const first = new Set(
    groups
      .flatMap((ids) => ids.slice(0, singly))
      .sort(ascending)
      .slice(0, singly),
  );
  const rest = groups.flatMap((ids): [number, number[]][] => {
    const [example, ...alike] = ids.filter((id) => !first.has(id));
    return example === undefined ? [] : [[example, alike]];
  });
  return new Map([
    ...[...first].map((id): [number, number[]] => [id, []]),
    ...rest.sort(([a], [b]) => a - b),
  ]);
}

/** Every product that these changes were found on, with those that it stands for, in ascending order. */
export function changedProducts(changes: { productId: number }[], examples?: Examples): number[] {
  const examined = new Set(changes.map(({ productId }) => productId));
  return [...examined].flatMap((id) => [id].concat(examples?.get(id) ?? [])).sort(ascending);
}
