import { same } from '../shared/same';

/** The names of the settings that would change, in words: `termsPageId` is "terms page". */
export function nameChangedSettings<Settings extends object>(
  before: Settings,
  changes: Partial<Settings>,
): string[] {
  return Object.entries(changes)
    .filter(([name, value]) => value !== undefined && !same(value, before[name as keyof Settings]))
    .map(([name]) => name.replace(/Id$/, '').replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`));
}
