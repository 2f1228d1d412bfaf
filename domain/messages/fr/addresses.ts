import type source from '../en-GB/addresses';
import type { Translation } from '../translation';

export default {
  address: {
    fullName: 'Prénom et nom',
    country: 'Pays',
    address: 'Adresse',
    addAFlatBuildingOrArea: 'Ajouter un complément d’adresse',
    flatBuildingOrArea: 'Complément d’adresse',
    townOrCity: 'Ville',
    postcode: 'Code postal',
    stateOrRegion: 'État ou région',
    zipCode: 'Code ZIP',
    eircode: 'Eircode',
    pinCode: 'Code postal (code PIN)',
    state: 'État',
    province: 'Province',
    prefecture: 'Préfecture',
    emirate: 'Émirat',
    choose: 'Choisir…',
  },
  addressProblem: {
    giveAnAddress: 'Indiquez une adresse avec name, line1, city, postcode et country.',
    enterYourFullName: 'Saisissez vos prénom et nom.',
    enterTheFirstLineOfTheAddress: 'Saisissez la première ligne de l’adresse.',
    enterTheTownOrCity: 'Saisissez la ville.',
    enterThePostcode: 'Saisissez le code postal.',
    chooseACountry: 'Choisissez un pays.',
    chooseACountryByCode: 'Choisissez un pays, par son code à deux lettres.',
    notAPhoneNumber:
      'Ce numéro de téléphone n’est pas valable pour ce pays ({country}). Pour un autre pays, commencez par + et son indicatif.',
    notARegion: 'Cet État ou cette région n’existe pas dans ce pays ({country}).',
    notAPostcode: 'Ce code postal n’est pas valable pour ce pays ({country}).',
    postcodeIsInAnotherRegion:
      'Le {country, select, US {code ZIP} other {code postal}} {postcode} correspond à : {expected}. Or vous avez choisi : {chosen}. L’adresse est-elle correcte ?',
  },
} satisfies Translation<typeof source>;
