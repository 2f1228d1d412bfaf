/** One thing that a shop needs before it goes live. */
export interface ChecklistStep {
  name: string;
  /** What the owner still has to do. It is absent once the step is done. */
  needed?: string;
  /** The admin page for this step. It is absent if the step is a setting on the server. */
  url?: string;
  /** A shop can trade without it. */
  optional?: boolean;
}

export function stepsLeft(steps: ChecklistStep[]): number {
  return steps.filter(({ needed, optional }) => needed && !optional).length;
}
