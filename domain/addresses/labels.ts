import { message, type Phrase } from '../shared/phrase';

const USES_ZIP_CODES = ['AS', 'FM', 'GU', 'MH', 'MP', 'PH', 'PR', 'PW', 'UM', 'US', 'VI'];

/** What a country calls its postcodes. */
export function postcodeLabel(country: string): Phrase {
  if (USES_ZIP_CODES.includes(country)) return message('address.zipCode');
  if (country === 'IE') return message('address.eircode');
  return country === 'IN' ? message('address.pinCode') : message('address.postcode');
}

/** What a country calls its regions. */
export function regionLabel(country: string): Phrase {
  if (['AU', 'BR', 'IN', 'MX', 'US'].includes(country)) return message('address.state');
  if (['CA', 'CN', 'ES', 'NL', 'ZA'].includes(country)) return message('address.province');
  if (country === 'JP') return message('address.prefecture');
  return country === 'AE' ? message('address.emirate') : message('address.stateOrRegion');
}
