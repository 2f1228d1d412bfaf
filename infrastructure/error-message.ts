/** The innermost cause's message. Drizzle's own lists the statement's parameters, which may be a customer's details. */
export function messageOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return error.cause instanceof Error ? messageOf(error.cause) : error.message;
}
