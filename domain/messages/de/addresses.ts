import type source from '../en-GB/addresses';
import type { Translation } from '../translation';

export default {
  address: {
    fullName: 'Vor- und Nachname',
    country: 'Land',
    address: 'Straße und Hausnummer',
    addAFlatBuildingOrArea: 'Adresszusatz angeben',
    flatBuildingOrArea: 'Adresszusatz',
    townOrCity: 'Ort',
    postcode: 'Postleitzahl',
    stateOrRegion: 'Bundesland oder Region',
    zipCode: 'ZIP-Code',
    eircode: 'Eircode',
    pinCode: 'Postleitzahl (PIN-Code)',
    state: 'Bundesstaat',
    province: 'Provinz',
    prefecture: 'Präfektur',
    emirate: 'Emirat',
    choose: 'Bitte wählen …',
  },
  addressProblem: {
    giveAnAddress: 'Geben Sie eine Adresse mit name, line1, city, postcode und country an.',
    enterYourFullName: 'Bitte geben Sie Ihren Vor- und Nachnamen ein.',
    enterTheFirstLineOfTheAddress: 'Bitte geben Sie Straße und Hausnummer ein.',
    enterTheTownOrCity: 'Bitte geben Sie den Ort ein.',
    enterThePostcode: 'Bitte geben Sie die Postleitzahl ein.',
    chooseACountry: 'Bitte wählen Sie ein Land.',
    chooseACountryByCode: 'Bitte geben Sie das Land mit seinem Code aus zwei Buchstaben an.',
    notAPhoneNumber:
      'Das ist keine gültige Telefonnummer für dieses Land ({country}). Beginnen Sie für ein anderes Land mit + und der Vorwahl.',
    notARegion: 'Diese Region gibt es in diesem Land ({country}) nicht.',
    notAPostcode: 'Das ist keine gültige Postleitzahl für dieses Land ({country}).',
    postcodeIsInAnotherRegion:
      '{country, select, US {Der ZIP-Code} other {Die Postleitzahl}} {postcode} liegt in {expected}, Sie haben aber {chosen} gewählt. Stimmt die Adresse?',
  },
} satisfies Translation<typeof source>;
