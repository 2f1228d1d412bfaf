import type source from '../en-GB/pricing';
import type { Translation } from '../translation';

export default {
  pricing: {
    from: 'Desde {price}',
    each: '{price} por unidad',
    plusTax: 'más {tax}',
    percent: '{sign}{percent} %',
    perCharacter: '{price} por carácter',
    perLength: '{price}/{unit}',
    perArea: '{price}/{unit}²',
    bySize: 'Precio según el tamaño',
    unavailable: 'No disponible',
    outOfStock: 'Agotado',
    sale: 'Oferta',
    saleEnds: 'Oferta hasta el {date}',
    priorPrice: '<hidden>Precio más bajo de los {days} días anteriores a la oferta: </hidden>{price}',
    struckThrough: 'Tachado: precio más bajo de los {days} días anteriores a la oferta',
  },
} satisfies Translation<typeof source>;
