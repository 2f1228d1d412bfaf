import type source from '../en-GB/invoices';
import type { Translation } from '../translation';

export default {
  invoice: {
    invoice: 'Factura',
    creditNote: 'Factura rectificativa',
    proFormaInvoice: 'Factura proforma',
    orderSummary: 'Resumen del pedido',
    kindAndNumber: '{kind} {number}',
    taxNumber: 'Número de {taxName} {number}',
    orderPlacedOn: 'Pedido {number}, del {date}',
    to: 'Cliente',
    deliveredTo: 'Dirección de entrega',
    item: 'Concepto',
    qty: 'Cant.',
    eachNet: 'Precio neto',
    net: 'Base',
    rate: 'Tipo',
    gross: 'Total',
    discount: 'Descuento: −{amount}',
    discountByCode: 'Descuento ({code}): −{amount}',
    netTotal: 'Base imponible',
    taxAtRate: '{taxName} al {rate} sobre {amount}',
    total: 'Total, {currency}',
    paidWithThanks: 'Pagada. Muchas gracias.',
    inAdditionToInvoice: 'Complementa la factura {number}.',
    creditedAgainstInvoice: 'Rectifica la factura {number}.',
    placedInEarlierShop:
      'Este pedido se hizo en nuestra tienda anterior. Este documento no tiene validez fiscal.',
    proFormaOfClosedOrder:
      'Este documento no tiene validez fiscal. El pedido está cerrado y no hay nada que pagar.',
    proFormaUntilPaid: 'Este documento no tiene validez fiscal. La factura se emite al pagar el pedido.',
    proFormaUntilWorkStarts:
      'Este documento no tiene validez fiscal. La factura se emite al empezar la fabricación.',
    payWithReference: 'Indique la referencia {number} al pagar.',
    aTestOrder: 'Pedido de prueba. No se ha cobrado nada.',
    footer: '{name} · página {page, number} de {pages, number}',
    orderCancelled: 'Pedido cancelado',
    notSent: 'No enviado: {items}',
    refund: 'Reembolso',
    refundBecause: 'Reembolso: {reason}',
    writtenOff: 'Importe condonado',
    percent: '{percent, number} %',
  },
  untaxed: {
    noTaxWasCharged: 'No se ha cobrado {taxName}',
    noTaxIsDue: 'No se devenga {taxName}',
    sellerDoesNotCharge: 'El vendedor no cobra {taxName}',
    exempt: 'Exento de {taxName}',
    zeroRated: '{taxName} a tipo cero',
    notChargedAtThisAddress: 'El vendedor no cobra {taxName} en esta dirección',
    suppliedAbroad: 'Sin {taxName}: entrega fuera del país del vendedor ({country})',
    taxedLikeTheGoods: 'Tributa como los bienes que transporta',
    reverseChargeOnGoods:
      'Entrega intracomunitaria exenta (artículo 138 de la Directiva 2006/112/CE). Inversión del sujeto pasivo',
    reverseChargeOnServices: 'Inversión del sujeto pasivo (artículo 196 de la Directiva 2006/112/CE)',
  },
} satisfies Translation<typeof source>;
