export type Choice = [value: string, label: string];

/** Rows as the choices of a select, after one that stands for none of them. */
export function choicesOf(rows: { id: number; name: string }[], none: string): Choice[] {
  return [['', none], ...rows.map(({ id, name }): Choice => [String(id), name])];
}
