import { euVat, stdnum, type Validator } from 'stdnum';
import type { Address } from '@/domain/addresses/address';
import { country, message } from '@/domain/shared/phrase';
import { invalid, ok, type FieldErrors, type Result } from '@/domain/shared/result';
import { compactVatNumber, issuerOf } from '@/domain/tax/reverse-charge';
import { checkAddress } from '../addresses/check-address';

/** The two prefixes of VAT numbers that are not a country's code: Greece's and Northern Ireland's. */
const COUNTRY_OF_PREFIX: Record<string, string> = { EL: 'GR', XI: 'GB' };

function registerOf(compact: string): { code: string; validators?: (Validator | undefined)[] } {
  const prefix = compact.slice(0, 2);
  const code = COUNTRY_OF_PREFIX[prefix] ?? prefix;
  return { code, validators: code === 'GB' ? [stdnum.GB?.vat] : euVat[code] };
}

function hasRightDigits(compact: string): boolean {
  const { validators = [] } = registerOf(compact);
  return validators.some((validator) => validator?.validate(compact.slice(2)).isValid);
}

/** Whether a number is from the EU's VAT area, and has the right check digits. */
export function isEuVatNumber(typed: string): boolean {
  return issuerOf(typed) !== undefined && hasRightDigits(compactVatNumber(typed));
}

/** A number with a European prefix must have the right check digits. Any other tax number is taken as it was typed. */
export function readVatNumber(typed: string): Result<string> {
  const compact = compactVatNumber(typed);
  const { code, validators } = registerOf(compact);
  // Some countries' numbers have no prefix and start with letters, as a Mexican one does.
  if (!validators || !/^[A-Z]{2,3}\d/.test(compact)) return ok(typed);
  return hasRightDigits(compact)
    ? ok(compact)
    : invalid({
        vatNumber: message('checkoutProblem.notAVatNumber', { country: country(code) }),
      });
}

interface BuyerDetails {
  address: Address;
  phone?: string;
  vatNumber?: string;
  billingAddress?: Address;
}

function faultsOf(result: Result<unknown> | undefined): FieldErrors {
  return (result && !result.ok && result.problem.fields) || {};
}

/** Checks both addresses, the phone number and the VAT number, so that a form can mark every fault at once. */
export function checkBuyer<T extends BuyerDetails>(details: T): Result<T> {
  const contact = checkAddress(details);
  const billing = details.billingAddress && checkAddress({ address: details.billingAddress });
  const vatNumber = details.vatNumber ? readVatNumber(details.vatNumber) : undefined;
  if (contact.ok && billing?.ok !== false && vatNumber?.ok !== false)
    return ok({ ...contact.value, billingAddress: billing?.value.address, vatNumber: vatNumber?.value });

  const billingFaults = Object.entries(faultsOf(billing)).map(([field, fault]) => [
    field.replace('address', 'billingAddress'),
    fault,
  ]);
  return invalid({ ...faultsOf(contact), ...faultsOf(vatNumber), ...Object.fromEntries(billingFaults) });
}
