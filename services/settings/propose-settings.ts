import { rawTimeZones } from '@vvo/tzdb';
import currencyData from 'cldr-core/supplemental/currencyData.json' with { type: 'json' };
import zoneData from 'cldr-core/supplemental/primaryZones.json' with { type: 'json' };
import territoryData from 'cldr-core/supplemental/territoryInfo.json' with { type: 'json' };
import { baseOf } from '@/domain/languages/language';
import { canonicalTag } from '@/domain/languages/tags';
import { taxCustomOf, type Proposal } from '@/domain/settings/first-run';
import { isCurrency } from '@/domain/settings/forms';
import { isTimeZone } from '@/domain/shared/dates';
import { unitSystemOf } from '@/domain/shared/weights';
import { builtInLanguages } from '@/domain/words/built-in';

// These are the parts of Unicode's CLDR that `Intl` does not give.

type ByCountry<Value> = Partial<Record<string, Value>>;

const currencies: ByCountry<ByCountry<{ _from?: string; _to?: string; _tender?: string }>[]> =
  currencyData.supplemental.currencyData.region;

const territories: ByCountry<{
  _population: string;
  languagePopulation?: ByCountry<{ _populationPercent: string; _officialStatus?: string }>;
}> = territoryData.supplemental.territoryInfo;

const primaryZones: ByCountry<string> = zoneData.supplemental.primaryZones;

/** CLDR lists a country's main currency first. */
function currencyOf(country: string): string | undefined {
  return (currencies[country] ?? [])
    .flatMap((entry) => Object.entries(entry))
    .find(([code, use]) => isCurrency(code) && !use?._to && use?._tender !== 'false')?.[0];
}

/** The official languages, with the most widely spoken first. */
function languagesOf(country: string): string[] {
  return Object.entries(territories[country]?.languagePopulation ?? {})
    .filter(([, use]) => use?._officialStatus === 'official' || use?._officialStatus === 'de_facto_official')
    .sort(([, a], [, b]) => Number(b?._populationPercent) - Number(a?._populationPercent))
    .flatMap(([code]) => canonicalTag(code) ?? []);
}

function timeZonesOf(country: string): Proposal['timeZones'] {
  return rawTimeZones
    .filter(({ countryCode, name }) => countryCode === country && isTimeZone(name))
    .map(({ name, alternativeName, mainCities }) => [name, `${alternativeName} (${mainCities[0] ?? name})`]);
}

/** A country with several zones has a usual one only if most of its people live in it. CLDR may know it by an older name. */
function usualZoneOf(country: string, zones: Proposal['timeZones']): string | undefined {
  if (zones.length === 1) return zones[0]?.[0];
  const primary = primaryZones[country];
  return rawTimeZones.find(
    ({ countryCode, group }) => countryCode === country && primary !== undefined && group.includes(primary),
  )?.name;
}

/** What a new shop in this country most likely wants. */
export function proposeSettings(country: string): Proposal {
  const units = unitSystemOf(country);
  const english = units === 'imperial' || country === 'CA' ? 'en-US' : 'en-GB';
  const spoken = languagesOf(country).map((tag) => (tag === 'en' ? english : tag));
  const language = spoken.find((tag) => builtInLanguages.includes(tag)) ?? spoken[0] ?? english;
  const timeZones = timeZonesOf(country);
  return {
    country,
    language,
    languages: [...new Set([language, ...spoken, ...builtInLanguages])].map((tag) => ({
      tag,
      isBuiltIn: builtInLanguages.includes(tag),
    })),
    locales: [...new Set([language, ...spoken, english].map((tag) => `${baseOf(tag)}-${country}`))].filter(
      (locale) => Intl.NumberFormat.supportedLocalesOf(locale).length > 0,
    ),
    currency: currencyOf(country) ?? 'USD',
    units,
    timeZones,
    timeZone: usualZoneOf(country, timeZones),
    ...taxCustomOf(country, language),
  };
}
