import type source from '../en-GB/price-lists';
import type { Translation } from '../translation';

export default {
  country: {
    heading: 'Elija su país',
    intro:
      'Los precios, el envío y los descuentos son los del país al que va su pedido. Su cesta se conserva.',
    label: 'País',
    choice: '{country} ({currency})',
    showPrices: 'Mostrar los precios',
    pricesIn: 'Precios en {currency}. Cambiar de país',
    choose: 'Elija un país.',
    newTotal:
      'A este pedido se le aplican precios distintos de los que vio. El total es ahora {total}. No se ha realizado ningún pedido.',
    reordered:
      'En su momento sumaba {total}. Los artículos se han añadido con los precios que se le aplican ahora.',
  },
  restated: {
    nothingElse: 'Todo se puede seguir fabricando, con las mismas opciones.',
    note: 'En su momento sumaba {total}, con los precios de otro país o en otra moneda. Abajo, los importes anteriores están convertidos a los precios que ve ahora.',
  },
} satisfies Translation<typeof source>;
