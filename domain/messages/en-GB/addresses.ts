export default {
  address: {
    fullName: 'Full name',
    country: 'Country',
    address: 'Address',
    addAFlatBuildingOrArea: 'Add a flat, building or area',
    flatBuildingOrArea: 'Flat, building or area',
    townOrCity: 'Town or city',
    postcode: 'Postcode',
    stateOrRegion: 'State or region',
    choose: 'Choose…',
  },
  addressProblem: {
    giveAnAddress: 'Give an address with name, line1, city, postcode and country.',
    enterYourFullName: 'Enter your full name.',
    enterTheFirstLineOfTheAddress: 'Enter the first line of the address.',
    enterTheTownOrCity: 'Enter the town or city.',
    enterThePostcode: 'Enter the postcode.',
    chooseACountry: 'Choose a country.',
    chooseACountryByCode: 'Choose a country, by its two-letter code.',
    notAPhoneNumber:
      'That is not a phone number for {country}. For another country, start with + and its code.',
    notARegion: 'That is not a state or region for {country}.',
    notAPostcode: 'That is not a postcode for {country}.',
    postcodeIsInAnotherRegion:
      'The {country, select, US {ZIP code} other {postcode}} {postcode} is in {expected}, but you chose {chosen}. Is the address right?',
  },
} as const;
