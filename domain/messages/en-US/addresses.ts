import type source from '../en-GB/addresses';
import type { Differences } from '../translation';

export default {
  address: {
    addAFlatBuildingOrArea: 'Add an apartment, suite or unit',
    flatBuildingOrArea: 'Apartment, suite or unit',
    zipCode: 'ZIP code',
    eircode: 'Eircode',
    pinCode: 'PIN code',
    state: 'State',
    townOrCity: 'City',
    postcode: 'Postal code',
  },
  addressProblem: {
    enterTheFirstLineOfTheAddress: 'Enter the street address.',
    enterTheTownOrCity: 'Enter the city.',
    enterThePostcode: 'Enter the ZIP or postal code.',
    notAPostcode: 'That is not a ZIP or postal code for {country}.',
    postcodeIsInAnotherRegion:
      'The {country, select, US {ZIP code} other {postal code}} {postcode} is in {expected}, but you chose {chosen}. Is the address right?',
  },
} satisfies Differences<typeof source>;
