import type source from '../en-GB/checkout';
import type { Translation } from '../translation';

export default {
  checkout: {
    checkout: 'Kasse',
    basketNeedsAChange: 'Bitte ändern Sie etwas in <link>Ihrem Warenkorb</link>, bevor Sie bestellen.',
    contact: 'Kontakt',
    haveAnAccountSignIn: 'Mit Konto anmelden',
    email: 'E-Mail',
    addAPhoneNumber: 'Telefonnummer für den Paketdienst angeben',
    phone: 'Telefon',
    deliverTo: 'Lieferadresse',
    billingAddress: 'Rechnungsadresse',
    yourAddresses: 'Ihre Adressen',
    yesThisIsRight: 'Ja, das stimmt so',
    keepThisInMyAddressBook: 'In meinem Adressbuch speichern',
    addACompany: 'Firma angeben',
    addACompanyOrABillingAddress: 'Firma oder Rechnungsadresse angeben',
    company: 'Firma',
    taxNumber: '{taxName}-Nummer',
    sendTheBillSomewhereElse: 'Rechnung an eine andere Adresse senden',
    weAskWhereLater: 'Wir fragen nach der Adresse, wenn Sie dieses Formular absenden.',
    delivery: 'Versand',
    workingDaysOnceMade: '{days, plural, one {# Werktag} other {# Werktage}} nach der Fertigung.',
    free: 'Kostenlos',
    payment: 'Zahlung',
    weCannotTakePayment: 'Wir können zurzeit keine Zahlungen annehmen. Bitte kontaktieren Sie uns.',
    yourOrder: 'Ihre Bestellung',
    editBasket: 'Warenkorb ändern',
    mendThisInYourBasket: 'Im Warenkorb korrigieren',
    addADiscountCode: 'Rabattcode eingeben',
    discountCode: 'Rabattcode',
    removeTheCodeCode: 'Code {code} entfernen',
    updateDeliveryAndTheTotal: 'Versand und Gesamtsumme aktualisieren',
    placeOrder: 'Jetzt bestellen',
    placeOrderAndPay: 'Zahlungspflichtig bestellen',
    placeOrderWithObligationToPay: 'Zahlungspflichtig bestellen',
    letMeDownloadAtOnce:
      'Ich stimme ausdrücklich zu, dass der Download sofort nach der Zahlung bereitgestellt wird. Mir ist bekannt, dass ich dadurch mein Widerrufsrecht für den Download verliere.',
    iAcceptTheTerms: 'Ich habe die AGB gelesen und akzeptiere sie',
    byOrderingYouAcceptOurTerms: 'Mit Ihrer Bestellung akzeptieren Sie unsere AGB.',
    opensANewTab: '(öffnet einen neuen Tab)',
    tooHeavyToSend:
      'Diese Bestellung ist zu schwer für den Versand an diese Adresse. Bitte teilen Sie sie auf oder kontaktieren Sie uns.',
    weDoNotDeliverToThatAddress:
      'An diese Adresse liefern wir nicht. Bitte geben Sie eine andere an oder kontaktieren Sie uns.',
    cannotWorkOutDelivery:
      'Wir können die Versandkosten gerade nicht berechnen. Bitte versuchen Sie es in ein paar Minuten erneut.',
    cannotWorkOutTax:
      'Wir können die Steuer ({taxName}) gerade nicht berechnen. Bitte versuchen Sie es in ein paar Minuten erneut.',
  },
  checkoutProblem: {
    yourBasketIsKept: '{reason} Ihr Warenkorb bleibt erhalten.',
    chooseTheStateOrRegion: 'Bitte wählen Sie das Bundesland oder die Region.',
    deliveryToThatAddressIsBy:
      'An diese Adresse liefern wir per: {methods}. Bitte prüfen Sie die Versandart und die neue Gesamtsumme.',
    yourBasketIsEmpty: 'Ihr Warenkorb ist leer.',
    totalHasChanged: 'Die Gesamtsumme hat sich von {was} auf {now} geändert. Es wurde nichts bestellt.',
    totalHasChangedBecause:
      '{reason} Die Gesamtsumme hat sich von {was} auf {now} geändert. Es wurde nichts bestellt.',
    removeCodeOrSendTotal: '{reason} Entfernen Sie den Code oder senden Sie die erwartete Gesamtsumme.',
    acceptChangesOrSendTotal:
      '{change} Übernehmen Sie die Änderungen oder senden Sie die erwartete Gesamtsumme.',
    ourTermsHaveChanged:
      'Unsere AGB haben sich geändert, seit diese Seite geladen wurde. Bitte lesen Sie sie und bestellen Sie erneut.',
    tickThisBoxToOrder: 'Bitte kreuzen Sie dies an, um zu bestellen.',
    tickThisBoxToBuyADownload: 'Bitte kreuzen Sie dies an, um einen Download zu kaufen.',
    alreadyPlaced: 'Diese Bestellung wurde bereits mit anderen Angaben unter der Nummer {number} aufgegeben.',
    basketChangedWhilePriced:
      'Ihr Warenkorb hat sich während der Preisberechnung geändert. Es wurde nichts bestellt.',
    basketChangedSinceShown:
      'Ihr Warenkorb hat sich geändert, seit diese Seite geladen wurde. Es wurde nichts bestellt.',
    chooseAWayToPay: 'Bitte wählen Sie eine Zahlungsart: {methods}.',
    noWayToPayYet: 'Der Shop bietet noch keine Zahlungsart an.',
    unknownWayToPay:
      'Die Zahlungsart muss "bank-transfer", "stripe" oder der Code einer Plug-in-Zahlungsart sein.',
    wayToPayIsNotWorking:
      'Diese Zahlungsart funktioniert gerade nicht. Bitte versuchen Sie es erneut oder wählen Sie eine andere.',
    someoneHasJustBoughtIt:
      'Jemand hat soeben den Bestand von „{name}“ gekauft, den Sie bestellen wollten. Es wurde nichts bestellt.',
    notAVatNumber:
      'Das ist keine gültige USt-IdNr. für dieses Land ({country}). Bitte prüfen Sie die Ziffern.',
  },
} satisfies Translation<typeof source>;
