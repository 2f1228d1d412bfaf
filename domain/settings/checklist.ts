/** One thing that a shop needs before it goes live. */
export interface ChecklistStep {
  name: string;
  /** What is still needed. Absent once it is done. */
  needed?: string;
  /** The admin page on which it is done. Absent for a setting of the server. */
  url?: string;
  /** A shop can trade without it. */
  optional?: boolean;
}

export function stepsLeft(steps: ChecklistStep[]): number {
  return steps.filter(({ needed, optional }) => needed && !optional).length;
}
