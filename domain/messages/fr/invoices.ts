import type source from '../en-GB/invoices';
import type { Translation } from '../translation';

export default {
  invoice: {
    invoice: 'Facture',
    creditNote: 'Avoir',
    proFormaInvoice: 'Facture pro forma',
    orderSummary: 'Récapitulatif de commande',
    kindAndNumber: '{kind} {number}',
    taxNumber: 'Numéro de {taxName} {number}',
    orderPlacedOn: 'Commande {number} du {date}',
    to: 'Facturé à',
    deliveredTo: 'Livré à',
    item: 'Désignation',
    qty: 'Qté',
    eachNet: 'Prix unit. HT',
    net: 'Total HT',
    rate: 'Taux',
    gross: 'Total TTC',
    discount: 'Remise : −{amount}',
    discountByCode: 'Remise ({code}) : −{amount}',
    netTotal: 'Total HT',
    taxAtRate: '{taxName} à {rate} sur {amount}',
    total: 'Total TTC, {currency}',
    paidWithThanks: 'Facture acquittée, avec nos remerciements.',
    inAdditionToInvoice: 'En complément de la facture {number}.',
    creditedAgainstInvoice: 'Avoir sur la facture {number}.',
    placedInEarlierShop:
      'Cette commande a été passée dans notre ancienne boutique. Ce document ne vaut pas facture.',
    proFormaOfClosedOrder: 'Ce document ne vaut pas facture. La commande est close et rien n’est dû.',
    proFormaUntilPaid: 'Ce document ne vaut pas facture. Celle-ci sera émise au paiement de la commande.',
    proFormaUntilWorkStarts:
      'Ce document ne vaut pas facture. Celle-ci sera émise au début de la fabrication.',
    payWithReference: 'Merci de payer en indiquant la référence {number}.',
    aTestOrder: 'Commande de test. Aucun paiement n’a eu lieu.',
    footer: '{name} · page {page, number} sur {pages, number}',
    orderCancelled: 'Commande annulée',
    notSent: 'Non expédié : {items}',
    refund: 'Remboursement',
    refundBecause: 'Remboursement : {reason}',
    writtenOff: 'Abandon de créance',
    percent: '{percent, number} %',
  },
  untaxed: {
    noTaxWasCharged: 'Aucune taxe ({taxName}) n’a été facturée',
    noTaxIsDue: 'Aucune taxe ({taxName}) n’est due',
    sellerDoesNotCharge: '{taxName} non applicable',
    exempt: 'Exonération de {taxName}',
    zeroRated: '{taxName} à taux zéro',
    notChargedAtThisAddress: '{taxName} non applicable à cette adresse',
    suppliedAbroad: 'Sans {taxName} : livraison hors du pays du vendeur ({country})',
    taxedLikeTheGoods: 'Taxé comme les biens transportés',
    reverseChargeOnGoods:
      'Livraison intracommunautaire exonérée (article 138 de la directive 2006/112/CE). Autoliquidation : TVA due par l’acquéreur',
    reverseChargeOnServices:
      'Autoliquidation : TVA due par le preneur (article 196 de la directive 2006/112/CE)',
  },
} satisfies Translation<typeof source>;
