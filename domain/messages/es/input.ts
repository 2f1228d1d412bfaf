import type source from '../en-GB/input';
import type { Translation } from '../translation';

export default {
  input: {
    useAtLeast: 'Use al menos {count, number} caracteres.',
    notValid: 'Ese valor no es válido.',
    noSuchField: 'No existe el campo «{name}».',
    mustBeText: 'Debe ser un texto.',
    tooLong: 'Use como máximo {max} caracteres.',
    oneLine: 'Escriba una sola línea de texto normal.',
    ordinaryText: 'Use texto normal.',
    enterEmail: 'Introduzca su correo electrónico.',
    notAnEmail: 'Introduzca un correo electrónico como nombre@example.com.',
  },
  requests: {
    noSuchRoute: 'La API no tiene esa ruta.',
    crossSite: 'Se rechazan las solicitudes de otros sitios.',
    bodyTooLarge: 'El cuerpo de la solicitud supera los {kilobytes} KB.',
    notJson: 'El cuerpo de la solicitud no es JSON.',
    nestedTooDeep: 'El cuerpo de la solicitud tiene más de {depth} niveles de anidación.',
    notACountry: 'Indique el país con su código de dos letras.',
    notOptions: 'Las opciones deben ser un objeto de claves y valores.',
    noProduct: 'Indique la ruta de un producto.',
  },
} satisfies Translation<typeof source>;
