import { z } from 'zod';
import { listStoredSettings } from '@/db/repositories/plugins/plugin-settings';
import type { EventHandler } from '@/domain/events/handler';
import { callPlugin, PluginFault } from './call-plugin';
import { installed } from './installed';
import { setUp } from './set-up';

/** The installed handlers, for the jobs process. Each reads its settings for every event, so a change needs no restart. */
export function pluginHandlers(): EventHandler[] {
  return installed().eventHandlers.map((plugin) => ({
    code: plugin.code,
    events: plugin.events,
    async handle(event) {
      const stored = (await listStoredSettings('event')).find(({ code }) => code === plugin.code);
      if (!stored?.enabled) return;
      const ready = setUp(plugin, stored);
      // Throwing keeps the event, which is tried again once the owner has mended the settings.
      if (!ready) throw new PluginFault(`The plug-in “${plugin.name}” needs its settings entered again.`);
      await callPlugin(ready, z.unknown(), (call) => plugin.handle(event, call));
    },
  }));
}
