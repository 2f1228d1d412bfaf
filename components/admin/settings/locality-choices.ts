import type { Choice } from '../../ui/choices';

export function currencyChoices(): Choice[] {
  const names = new Intl.DisplayNames('en', { type: 'currency' });
  return Intl.supportedValuesOf('currency').map((code) => [code, `${code}, ${names.of(code)}`]);
}

/** Every time zone. `Intl` lists only one name for each, so the one in use is added. */
export function timeZoneChoices(inUse: string[] = []): Choice[] {
  const zones = [...new Set([...inUse, ...Intl.supportedValuesOf('timeZone')])].sort();
  return zones.map((zone) => [zone, zone.replaceAll('_', ' ')]);
}
