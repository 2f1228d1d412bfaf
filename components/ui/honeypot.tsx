import type { ReactNode } from 'react';

/** A field that people never see, so only a spam bot fills it in. */
export function Honeypot(): ReactNode {
  return <input name="website" tabIndex={-1} autoComplete="off" aria-hidden className="hidden" />;
}
