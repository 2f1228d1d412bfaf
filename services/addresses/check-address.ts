import { isSupportedCountry, parsePhoneNumberFromString } from 'libphonenumber-js';
import { postcodeValidator, postcodeValidatorExistsForCountry } from 'postcode-validator';
import type { Address } from '@/domain/addresses/address';
import { findNamed } from '@/domain/addresses/places';
import { tidyPostcode } from '@/domain/addresses/postcodes';
import { regionsOf } from '@/domain/addresses/regions';
import { withoutInvisible } from '@/domain/shared/invisible';
import { country as countryNamed, message } from '@/domain/shared/phrase';
import { invalid, ok, type FieldErrors, type Result } from '@/domain/shared/result';

/** These countries have postcodes, but many people there do not know theirs, and post arrives without one. */
const OPTIONAL_POSTCODES = ['BD', 'CL', 'CO', 'GT', 'IE', 'MZ', 'NP', 'PA', 'VN'];

/** Forms in use that the validator does not know. */
const OTHER_FORMS: Record<string, RegExp> = {
  AR: /^\d{4}$/,
  GB: /^(BFPO \d{1,4}|GIR 0AA)$/,
  KH: /^\d{6}$/,
  SV: /^\d{4}$/,
};

/** A postcode as its country writes it, wherever its spaces and hyphens were typed. Any will do where no form is known. */
export function readPostcode(typed: string, country: string): string | undefined {
  const tidy = tidyPostcode(typed, country);
  if (!postcodeValidatorExistsForCountry(country) || OTHER_FORMS[country]?.test(tidy)) return tidy;
  if (!tidy && OPTIONAL_POSTCODES.includes(country)) return '';
  const bare = tidy.replace(/[ -]/g, '');
  const split = [...bare].flatMap((_, at) =>
    [' ', '-'].map((mark) => `${bare.slice(0, at)}${mark}${bare.slice(at)}`.trim()),
  );
  return [tidy, bare, ...split].find((spelling) => postcodeValidator(spelling, country));
}

/** Reads a number as it is dialled in the address's country, or from anywhere with a +. */
function readPhone(typed: string, country: string): string | undefined {
  const number = parsePhoneNumberFromString(
    typed.normalize('NFKC'),
    isSupportedCountry(country) ? country : undefined,
  );
  return number?.isValid() ? number.formatInternational() : undefined;
}

interface Contact {
  address: Address;
  phone?: string;
}

/** Checks a postcode, region and phone number by the rules of their country, and gives them in their usual form. */
export function checkAddress<T extends Contact>(contact: T): Result<T> {
  const { country, ...typed } = contact.address;
  const place = { country: countryNamed(country) };
  const postcode = readPostcode(typed.postcode, country);
  const region = typed.region ? findNamed(regionsOf(country), typed.region)?.code : undefined;
  const typedPhone = withoutInvisible(contact.phone ?? '').trim();
  const phone = typedPhone ? readPhone(typedPhone, country) : undefined;

  const errors: FieldErrors = {};
  if (typedPhone && !phone) errors.phone = message('addressProblem.notAPhoneNumber', place);
  if (typed.region && !region) errors['address.region'] = message('addressProblem.notARegion', place);
  if (postcode === undefined)
    errors['address.postcode'] = typed.postcode
      ? message('addressProblem.notAPostcode', place)
      : message('addressProblem.enterThePostcode');
  if (Object.keys(errors).length > 0) return invalid(errors);
  return ok({ ...contact, phone, address: { ...contact.address, region, postcode: postcode ?? '' } });
}
