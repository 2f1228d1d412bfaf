import type { ReactNode } from 'react';
import { defaultAppearance, PANEL_SHADE, darken, type Appearance } from '@/domain/settings/appearance';

/** Overrides the default colours with those chosen under Appearance, and derives the darker shades from them. */
export function Theme({ accent, paper }: Appearance): ReactNode {
  const colours = {
    ...(accent !== defaultAppearance.accent && { accent, 'accent-deep': darken(accent, 0.2) }),
    ...(paper !== defaultAppearance.paper && {
      paper,
      sand: darken(paper, PANEL_SHADE),
      line: darken(paper, 0.12),
    }),
  };
  const rules = Object.entries(colours).map(([name, colour]) => `--color-${name}:${colour}`);
  return rules.length > 0 && <style>{`:root{${rules.join(';')}}`}</style>;
}
