export type Choice = [value: string, label: string];

/** Turns rows into a select's choices. The first choice is empty, and is labelled `none`. */
export function choicesOf(rows: { id: number; name: string }[], none: string): Choice[] {
  return [['', none], ...rows.map(({ id, name }): Choice => [String(id), name])];
}
