import type source from '../en-GB/delivery';
import type { Translation } from '../translation';

export default {
  newShop: {
    tagline: 'Hecho por encargo',
    deliveryMethod: 'Envío estándar',
  },
  delivery: {
    notNeeded: 'No requiere envío',
    madeBy: '<line>Listo el <date>{made}</date></line>si paga hoy.',
    arrivesBy: '<line>Lo recibirá hacia el <date>{arrives}</date></line>si paga hoy.',
    madeAndArrivesBy:
      '<line>Listo el <date>{made}</date></line><line>Lo recibirá hacia el <date>{arrives}</date></line>si paga hoy.',
    laterThanAsked:
      'Es más tarde de lo que pidió para {product} ({option}: {date}). Un pedido se envía cuando todo está listo, así que pida aparte lo que tarde más o elija un envío más rápido.',
  },
} satisfies Translation<typeof source>;
