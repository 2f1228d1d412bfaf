import type source from '../en-GB/legal';
import type { Translation } from '../translation';

export default {
  withdrawal: {
    withdrawFromAnOrder: 'Vertrag widerrufen',
    withdrawFromThisOrder: 'Vertrag widerrufen',
    youCanUsuallyWithdraw:
      'In der Regel können Sie bis 14 Tage nach Erhalt Ihrer Bestellung ohne Angabe von Gründen widerrufen. Ausgenommen sind personalisierte und nach Maß gefertigte Waren.',
    yourName: 'Ihr Name',
    orderNumber: 'Bestellnummer',
    emailOnTheOrder: 'E-Mail-Adresse der Bestellung',
    whichItems: 'Welche Artikel',
    leaveEmptyForWholeOrder: 'Lassen Sie das Feld leer, um die ganze Bestellung zu widerrufen.',
    continue: 'Weiter',
    checkAndConfirm: 'Bitte prüfen und bestätigen',
    nothingHasBeenSentYet: 'Es wurde noch nichts gesendet. Ihre Eingangsbestätigung geht an <email></email>.',
    confirmWithdrawal: 'Widerruf bestätigen',
    changeIt: 'Ändern',
    yourWithdrawal: 'Ihr Widerruf',
    weHaveSentAReceiptTo:
      'Wir haben eine Eingangsbestätigung an <email></email> gesendet und melden uns zum weiteren Ablauf.',
    weReceivedItOn: 'Ihr Widerruf ist am {time} bei uns eingegangen.',
    receivedOn: 'Widerruf eingegangen am {time}',
    iWithdrawFromWholeOrder:
      'Hiermit widerrufe ich, {name}, den Vertrag über die gesamte Bestellung {number}.',
    iWithdrawFromPartOfOrder:
      'Hiermit widerrufe ich, {name}, den Vertrag über diesen Teil der Bestellung {number}: {items}',
    youAskedToDownloadAtOnce:
      'Sie haben zugestimmt, dass der Download sofort nach der Zahlung bereitgestellt wird, und bestätigt, dass Sie dadurch Ihr Widerrufsrecht verlieren.',
    enterYourName: 'Bitte geben Sie Ihren Namen ein.',
    enterTheOrdersNumber: 'Bitte geben Sie die Bestellnummer ein.',
    noOrderWithThoseDetails:
      'Wir finden keine Bestellung mit dieser Nummer und E-Mail-Adresse. Beides steht in der E-Mail, die wir Ihnen gesendet haben.',
    contactUsAboutThisOrder: 'Bitte kontaktieren Sie uns zu dieser Bestellung.',
    thisOrderHasAlreadyEnded: 'Diese Bestellung ist bereits beendet, daher gibt es nichts zu widerrufen.',
  },
} satisfies Translation<typeof source>;
