import { findConfigFaults, type Config } from '@/domain/integrations/plugin-config';
import type { Plugin, PluginKind } from '@/domain/plugins/plugin';
import { PlainError } from '@/infrastructure/plain-error';

/** The command loads the plug-ins, and Next's bundles have their own copy of this module. */
const shared = globalThis as { bespokePlugins?: Required<Config> };

const NONE: Required<Config> = {
  paymentMethods: [],
  deliveryCalculators: [],
  taxCalculators: [],
  eventHandlers: [],
};

export function installed(): Required<Config> {
  return shared.bespokePlugins ?? NONE;
}

export function installedOfKind(kind: PluginKind): Plugin[] {
  const { paymentMethods, deliveryCalculators, taxCalculators, eventHandlers } = installed();
  return {
    payment: paymentMethods,
    delivery: deliveryCalculators,
    tax: taxCalculators,
    event: eventHandlers,
  }[kind];
}

/** Checks a configuration, and makes its plug-ins the ones that this process uses. */
export function installPlugins(exported: unknown, source = 'The configuration'): void {
  const faults = findConfigFaults(exported);
  if (faults.length > 0) throw new PlainError([`${source} is not valid:`, ...faults].join('\n  '));
  const lists = Object.entries(exported as Config).filter(([, list]) => list);
  shared.bespokePlugins = { ...NONE, ...Object.fromEntries(lists) };
}
