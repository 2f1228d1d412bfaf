import type source from '../en-GB/invoices';
import type { Translation } from '../translation';

export default {
  invoice: {
    invoice: 'Rechnung',
    creditNote: 'Rechnungskorrektur',
    proFormaInvoice: 'Proformarechnung',
    orderSummary: 'Bestellübersicht',
    kindAndNumber: '{kind} {number}',
    taxNumber: '{taxName}-Nummer {number}',
    orderPlacedOn: 'Bestellung {number} vom {date}',
    to: 'Rechnungsempfänger',
    deliveredTo: 'Lieferadresse',
    item: 'Artikel',
    qty: 'Menge',
    eachNet: 'Einzelpreis netto',
    net: 'Netto',
    rate: 'Satz',
    gross: 'Brutto',
    discount: 'Rabatt: −{amount}',
    discountByCode: 'Rabatt ({code}): −{amount}',
    netTotal: 'Nettobetrag',
    taxAtRate: '{taxName} {rate} auf {amount}',
    total: 'Gesamtbetrag, {currency}',
    inShopCurrency: 'In {currency}, zum Kurs {rate}',
    taxInAll: 'Steuer insgesamt',
    paidWithThanks: 'Betrag dankend erhalten.',
    inAdditionToInvoice: 'Ergänzung zur Rechnung {number}.',
    creditedAgainstInvoice: 'Korrektur der Rechnung {number}.',
    placedInEarlierShop:
      'Diese Bestellung wurde in unserem früheren Shop aufgegeben. Dies ist keine Rechnung im Sinne des Umsatzsteuerrechts.',
    proFormaOfClosedOrder:
      'Dies ist keine Rechnung im Sinne des Umsatzsteuerrechts. Die Bestellung ist beendet, und es ist nichts zu zahlen.',
    proFormaUntilPaid:
      'Dies ist keine Rechnung im Sinne des Umsatzsteuerrechts. Diese erhalten Sie nach Zahlungseingang.',
    proFormaUntilWorkStarts:
      'Dies ist keine Rechnung im Sinne des Umsatzsteuerrechts. Diese erhalten Sie bei Beginn der Fertigung.',
    payWithReference: 'Bitte zahlen Sie mit dem Verwendungszweck {number}.',
    aTestOrder: 'Eine Testbestellung. Es ist kein Geld geflossen.',
    footer: '{name} · Seite {page, number} von {pages, number}',
    orderCancelled: 'Bestellung storniert',
    notSent: 'Nicht versendet: {items}',
    refund: 'Erstattung',
    refundBecause: 'Erstattung: {reason}',
    writtenOff: 'Erlassen',
    percent: '{percent, number} %',
  },
  untaxed: {
    noTaxWasCharged: 'Es wurde keine Steuer ({taxName}) berechnet',
    noTaxIsDue: 'Es fällt keine Steuer ({taxName}) an',
    sellerDoesNotCharge: 'Der Verkäufer berechnet keine Steuer ({taxName})',
    exempt: 'Steuerfrei ({taxName})',
    zeroRated: 'Nullsteuersatz ({taxName})',
    notChargedAtThisAddress: 'Der Verkäufer berechnet für diese Adresse keine Steuer ({taxName})',
    suppliedAbroad: 'Ohne {taxName}: Lieferung ins Ausland ({country})',
    taxedLikeTheGoods: 'Besteuert wie die gelieferten Waren',
    reverseChargeOnGoods:
      'Steuerfreie innergemeinschaftliche Lieferung (Artikel 138 der Richtlinie 2006/112/EG). Steuerschuldnerschaft des Leistungsempfängers',
    reverseChargeOnServices:
      'Steuerschuldnerschaft des Leistungsempfängers (Artikel 196 der Richtlinie 2006/112/EG)',
  },
} satisfies Translation<typeof source>;
