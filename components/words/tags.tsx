import type { ReactNode } from 'react';

/** For a message's `<hidden>` tag, whose words only a screen reader says. */
export function hidden(text: ReactNode): ReactNode {
  return <span className="sr-only">{text}</span>;
}

/** For a message's `<muted>` tag. */
export function muted(text: ReactNode): ReactNode {
  return <span className="font-normal text-muted">{text}</span>;
}
