/** A fault that the person running the shop can mend. It is shown as one sentence, with no stack trace. */
export class PlainError extends Error {}
