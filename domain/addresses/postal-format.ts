import { formatAddress } from 'localized-address-format';
import { countryName } from '../shared/countries';
import type { Address } from './address';
import type { AddressPart } from './places';
import { regionsOf } from './regions';

// The library has each country's format. Some formats leave out a part that the shop holds, which is put back here.

/** The post of these countries wants a state's code. Elsewhere a code such as Tokyo's 13 would mean nothing. */
const WRITES_REGION_CODES = ['AU', 'BR', 'CA', 'US'];

const NOT_LATIN = /(?!\p{Script=Latin}|\p{Script=Common})\p{L}/u;

type Script = 'local' | 'latin';

/** The parts that a country's format has, in its order. */
export function partsInFormat(country: string, script: Script = 'local'): AddressPart[] {
  const sample = {
    addressLines: ['<street>'],
    locality: '<city>',
    administrativeArea: '<region>',
    postalCode: '<postcode>',
  };
  const text = formatAddress({ postalCountry: country, ...sample }, script).join();
  return text.match(/(?<=<)\w+(?=>)/g) as AddressPart[];
}

function regionInWords({ country, region }: Address): string | undefined {
  if (WRITES_REGION_CODES.includes(country)) return region;
  return regionsOf(country).find(({ code }) => code === region)?.name ?? region;
}

/** An address as its country's post wants it written, without the country. */
export function postalLines(address: Address): string[] {
  const { name, line1, line2 = '', city, postcode, country } = address;
  // Japan, China and Korea write from the largest part to the smallest, but only in their own scripts.
  const script = NOT_LATIN.test(`${line1}${city}`) ? 'local' : 'latin';
  const parts = partsInFormat(country, script);
  const region = regionInWords(address);
  const isNamedAlready = city === region || city === countryName(country, 'en');
  const town = parts.includes('city') || isNamedAlready ? '' : city;
  const street = parts[0] === 'street' ? [line1, line2, town] : [town, line1, line2];
  const lines = formatAddress(
    {
      postalCountry: country,
      name,
      // Given several lines, the library would break before whatever follows the last one.
      addressLines: [street.filter(Boolean).join('\n')],
      locality: city,
      administrativeArea: region,
      postalCode: postcode,
    },
    script,
  );
  return [...lines.flatMap((line) => line.split('\n')), parts.includes('postcode') ? '' : postcode].filter(
    Boolean,
  );
}
