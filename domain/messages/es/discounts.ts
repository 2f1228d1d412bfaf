import type source from '../en-GB/discounts';
import type { Translation } from '../translation';

export default {
  discounts: {
    add: 'Añadir un código de descuento',
    code: 'Código de descuento',
    apply: 'Aplicar',
    remove: 'Quitar',
    removeCode: 'Quitar el código',
    amountOff: '{code}: {amount} de descuento',
    percentOff: '{code}: {percent} % de descuento',
    freeDelivery: '{code}: envío gratis',
    unknown: 'No reconocemos ese código. Compruebe que está bien escrito.',
    withdrawn: 'El código {code} ya no es válido.',
    notStarted: 'El código {code} es válido a partir del {date}.',
    ended: 'El código {code} era válido hasta el {date}.',
    usedUp: 'El código {code} se ha agotado.',
    minimumSpend: 'El código {code} es para pedidos de {amount} o más.',
    justUsedUp: 'El código {code} se acaba de agotar. No se ha realizado ningún pedido.',
    usedUpByAddress:
      'El código {code} ya se ha usado el máximo de veces con esta dirección. Quítelo para continuar.',
    enterCode: 'Introduzca un código.',
  },
} satisfies Translation<typeof source>;
