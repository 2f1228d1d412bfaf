import { onTestFinished, vi } from 'vitest';
import { pool } from '@/db/client';
import type { Config } from '@/domain/integrations/plugin-config';
import { installPlugins } from '@/services/plugins/installed';
import { saveCalculatedMethod, savePlugin } from '@/services/plugins/save-settings';
import { accepted } from './samples';
import { signedIn } from './staff';

/** Installs plug-ins until the test ends. Returns a spy on what is logged. */
export function withPlugins(config: Config) {
  installPlugins(config);
  onTestFinished(() => installPlugins({}));
  return vi.spyOn(console, 'error').mockImplementation(() => undefined);
}

/** Saves a plug-in's form as an administrator would, with its fields named as they are in the form. */
export async function switchOn(kind, code: string, typed = {}) {
  accepted(await savePlugin(kind, { code, enabled: true }, typed, await signedIn('administrator')));
}

/** Adds a method named Courier, with the key `courier`, to the first zone. */
export async function addCalculatedMethod(code: string, typed = {}, fields = {}) {
  const [{ id: zoneId }] = await pool()`select id from delivery_zones order by id`;
  const method = { zoneId, name: 'Courier', taxClass: 'standard', ...fields };
  return accepted(
    await saveCalculatedMethod(code, method, typed, undefined, await signedIn('administrator')),
  );
}

/** The ways in which a plug-in's function can fail, with what the owner is told of each. */
export const faults = [
  ['threw an error', () => Promise.reject(new Error('Service down'))],
  ['did not answer within 0.05 s', () => new Promise(() => undefined)],
  ['gave an answer that is not valid', async () => 'nonsense'],
] as const;
