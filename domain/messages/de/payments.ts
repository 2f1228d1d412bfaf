import type source from '../en-GB/payments';
import type { Translation } from '../translation';

export default {
  paymentMethod: {
    card: 'Karte',
    youPayOnStripesSecurePage:
      'Sie zahlen auf der sicheren Seite von Stripe und kehren danach hierher zurück.',
    bankTransfer: 'Überweisung (Vorkasse)',
    nextPageTellsYouHow: 'Auf der nächsten Seite erfahren Sie, wie Sie zahlen. Jetzt wird nichts abgebucht.',
    testCard: 'Testkarte',
    forTryingThisDemo:
      'Zum Ausprobieren dieser Demo. Es wird keine Karte abgefragt, und es fließt kein Geld.',
  },
  payment: {
    yourPaymentIsOnItsWay: 'Ihre Zahlung ist unterwegs',
    bankHasYetToConfirm:
      'Ihre Bank muss sie noch bestätigen, was einige Tage dauern kann. Wir melden uns, sobald es so weit ist.',
    refundedIfItArrives:
      'Ihre Bank muss sie noch bestätigen, was einige Tage dauern kann. Falls sie eingeht, erstatten wir sie.',
    weHaveYourPayment: 'Ihre Zahlung ist eingegangen',
    arrivedAfterOrderLapsed:
      'Ihre Zahlung von <strong>{amount}</strong> ist eingegangen, nachdem diese Bestellung verfallen war. Wir fertigen sie dennoch oder erstatten den Betrag und geben Ihnen Bescheid.',
    aRefundIsDue: 'Eine Erstattung steht aus',
    weOweYouAmount:
      'Sie erhalten <strong>{amount}</strong> zurück. Wir melden uns, sobald wir den Betrag erstattet haben.',
    thisOrderHasLapsed: 'Diese Bestellung ist verfallen',
    didNotReachUsInTime:
      'Ihre Zahlung ist nicht rechtzeitig eingegangen, und Sie schulden uns nichts. Sie können gern erneut bestellen.',
    thisOrderWasNotPaidFor: 'Diese Bestellung wurde nicht bezahlt',
    nothingHasBeenCharged: 'Es wurde nichts abgebucht, und wir haben alles in Ihren Warenkorb zurückgelegt.',
    goToYourBasket: 'Zum Warenkorb',
    finishPaying: 'Zahlung abschließen',
    weHoldItWhileYouPay:
      'Wir reservieren diese Bestellung {minutes, plural, one {# Minute} other {# Minuten}} lang, während Sie <strong>{amount}</strong> zahlen. Falls Sie gerade bezahlt haben, erscheint das gleich hier.',
    payByCard: 'Mit Karte zahlen',
    payByCardInstead: 'Stattdessen mit Karte zahlen',
    putItBackInMyBasket: 'Zurück in den Warenkorb legen',
    payByBankTransfer: 'Per Überweisung zahlen',
    leftToPay: 'Noch zu zahlen',
    thereIsAmountToPay: 'Offen ist ein Betrag von <strong>{amount}</strong>.',
    pleaseSend:
      'Bitte überweisen Sie <strong>{amount}</strong> mit dem Verwendungszweck <strong>{number}</strong>.',
    pleasePay:
      'Bitte zahlen Sie <strong>{amount}</strong> unter Angabe der Nummer <strong>{number}</strong>.',
    weStartWorkWhenItArrives: 'Wir beginnen mit der Fertigung, sobald der Betrag eingegangen ist.',
    weHoldItUntil: 'Wir reservieren die Bestellung bis zum {date} für Sie.',
    weWillSendBankDetails: 'Wir senden unsere Bankverbindung an {email}.',
  },
  paymentProblem: {
    cardsFailTryAgain:
      'Kartenzahlung ist gerade nicht möglich, und es wurde nichts abgebucht. Bitte versuchen Sie es in ein paar Minuten erneut oder wählen Sie eine andere Zahlungsart.',
    cardsFailPayAnotherWay:
      'Kartenzahlung ist gerade nicht möglich, und es wurde nichts abgebucht. Bitte wählen Sie eine andere Zahlungsart oder kontaktieren Sie uns.',
    tooSmallForCard:
      'Dieser Betrag ist für eine Kartenzahlung zu niedrig. Bitte ergänzen Sie Ihre Bestellung oder wählen Sie eine andere Zahlungsart.',
    tooLargeForCard:
      'Dieser Betrag ist für eine Kartenzahlung zu hoch. Bitte wählen Sie eine andere Zahlungsart oder kontaktieren Sie uns.',
    emailNotAccepted:
      'Der Zahlungsdienst akzeptiert diese E-Mail-Adresse nicht. Bitte prüfen Sie sie oder verwenden Sie eine andere.',
    couldNotStopPayment:
      'Wir konnten den Zahlungsdienst nicht erreichen, um die Zahlung abzubrechen. Bitte versuchen Sie es in ein paar Minuten erneut.',
    thereIsNothingToPay: 'Es ist nichts zu zahlen.',
    thisTestPaymentHasEnded: 'Diese Testzahlung ist beendet.',
  },
  testPayment: {
    testPayment: 'Testzahlung',
    thisStandsInForACardPage:
      'Diese Seite ersetzt die Kartenzahlung, damit Sie die Demo bis zum Ende ausprobieren können. Es fließt kein Geld.',
    pretendToPayAmount: 'Zahlung von {amount} simulieren',
    pretendThatItIsDeclined: 'Ablehnung simulieren',
  },
} satisfies Translation<typeof source>;
