import type source from '../en-GB/addresses';
import type { Translation } from '../translation';

export default {
  address: {
    fullName: 'Nombre y apellidos',
    country: 'País',
    address: 'Dirección',
    addAFlatBuildingOrArea: 'Añadir piso, edificio o zona',
    flatBuildingOrArea: 'Piso, edificio o zona',
    townOrCity: 'Localidad',
    postcode: 'Código postal',
    stateOrRegion: 'Estado o región',
    zipCode: 'Código ZIP',
    eircode: 'Eircode',
    pinCode: 'Código postal (PIN)',
    state: 'Estado',
    province: 'Provincia',
    prefecture: 'Prefectura',
    emirate: 'Emirato',
    choose: 'Elegir…',
  },
  addressProblem: {
    giveAnAddress: 'Indique una dirección con name, line1, city, postcode y country.',
    enterYourFullName: 'Escriba su nombre y apellidos.',
    enterTheFirstLineOfTheAddress: 'Escriba la primera línea de la dirección.',
    enterTheTownOrCity: 'Escriba la localidad.',
    enterThePostcode: 'Escriba el código postal.',
    chooseACountry: 'Elija un país.',
    chooseACountryByCode: 'Elija un país, por su código de dos letras.',
    notAPhoneNumber: 'Ese teléfono no es válido para {country}. Para otro país, empiece por + y su prefijo.',
    notARegion: 'Ese estado o región no existe en {country}.',
    notAPostcode: 'Ese código postal no es válido para {country}.',
    postcodeIsInAnotherRegion:
      'El {country, select, US {código ZIP} other {código postal}} {postcode} es de {expected}, pero ha elegido {chosen}. ¿Es correcta la dirección?',
  },
} satisfies Translation<typeof source>;
