import type source from '../en-GB/mail';
import type { Translation } from '../translation';

export default {
  orderMail: {
    seeYourOrder: 'Bestellung ansehen',
    total: 'Gesamtsumme: {amount}',
    line: '{quantity, number} × {name}: {amount}',
    weOweYouAmount: 'Sie erhalten {amount} zurück. Wir melden uns, sobald wir den Betrag erstattet haben.',
    thereIsAmountToPay:
      'Offen ist ein Betrag von {amount}. Sie können ihn auf der Seite Ihrer Bestellung bezahlen.',
    pleaseSend: 'Bitte überweisen Sie {amount} mit dem Verwendungszweck {number}.',
    pleasePay: 'Bitte zahlen Sie {amount} unter Angabe der Nummer {number}.',
    weWillSendYouOurBankDetails: 'Wir senden Ihnen unsere Bankverbindung zu.',
    placedSubject: 'Ihre Bestellung {number}',
    thankYouForYourOrder: 'Vielen Dank für Ihre Bestellung.',
    thankYouWeStartOncePaid:
      'Vielen Dank für Ihre Bestellung. Wir beginnen mit der Fertigung, sobald Ihre Zahlung eingegangen ist.',
    paidSubject: 'Ihre Bestellung {number} ist bestätigt',
    thankYou: 'Vielen Dank.',
    weHaveReceivedAmount: 'Wir haben {amount} erhalten.',
    yourInvoiceIsOnYourOrdersPage: 'Ihre Rechnung finden Sie auf der Seite Ihrer Bestellung.',
    weCorrectedYourEmail:
      'Wir haben die E-Mail-Adresse Ihrer Bestellung korrigiert. Bitte verwenden Sie ab jetzt den Link unten, da frühere Links nicht mehr funktionieren.',
    failedSubject: 'Die Zahlung für Bestellung {number} ist fehlgeschlagen',
    yourBankDidNotCompleteThePayment:
      'Ihre Bank hat die Zahlung nicht ausgeführt, daher wurde nichts abgebucht. Auf der Seite Ihrer Bestellung können Sie erneut bestellen.',
    sentSubject: 'Ihre Bestellung {number} ist unterwegs',
    partSentSubject: 'Ein Teil Ihrer Bestellung {number} ist unterwegs',
    readySubject: 'Ihre Bestellung {number} ist abholbereit',
    partReadySubject: 'Ein Teil Ihrer Bestellung {number} ist abholbereit',
    weHopeThatYouEnjoyIt: 'Wir wünschen Ihnen viel Freude damit.',
    theRestWillFollow: 'Der Rest folgt.',
    whereToCollect: 'Abholort',
    tracking: 'Sendungsverfolgung',
    endedSubject: 'Der Rest Ihrer Bestellung {number} wird nicht versendet',
    weWillNotSendThese: 'Die folgenden Artikel werden wir nicht versenden.',
    refundSubject: 'Erstattung zu Ihrer Bestellung {number}',
    weHaveRefundedAmount:
      'Wir haben {amount} über Ihr ursprüngliches Zahlungsmittel erstattet. Es kann einige Tage dauern, bis Ihre Bank den Betrag anzeigt.',
    cancelledSubject: 'Ihre Bestellung {number} wurde storniert',
    weHaveCancelledThisOrder: 'Wir haben diese Bestellung storniert.',
    correctedSubject: 'Änderung an Ihrer Bestellung {number}',
    correction: '{correction}.',
    reminderSubject: 'Zahlungserinnerung zu Ihrer Bestellung {number}',
    yourPaymentHasNotReachedUsYet:
      'Ihre Zahlung ist noch nicht bei uns eingegangen. Wir reservieren Ihre Bestellung bis zum {date}. Falls Sie gerade bezahlt haben, vielen Dank.',
    lapsedSubject: 'Ihre Bestellung {number} ist verfallen',
    yourPaymentDidNotReachUs:
      'Ihre Zahlung ist nicht bei uns eingegangen. Daher reservieren wir diese Bestellung nicht länger, und Sie schulden uns nichts. Falls das Geld unterwegs ist, geben Sie uns bitte Bescheid. Auf der Seite der Bestellung können Sie auch erneut bestellen.',
    withdrawalSubject: 'Ihr Widerruf zur Bestellung {number} ist eingegangen',
    thisIsYourReceipt:
      'Dies ist Ihre Eingangsbestätigung. Wir melden uns wegen einer etwaigen Rücksendung und Ihrer Erstattung.',
    receivedOn: 'Eingegangen am {time}',
  },
  accountMail: {
    ignoreIfNotYou: 'Falls Sie das nicht waren, können Sie diese Nachricht ignorieren.',
    verifySubject: 'Bestätigen Sie Ihre E-Mail-Adresse',
    confirmToFinish:
      'Bestätigen Sie diese Adresse, um Ihr Konto fertig einzurichten. Der Link ist {hours, plural, one {# Stunde} other {# Stunden}} gültig.',
    confirmMyAddress: 'Adresse bestätigen',
    registeredSubject: 'Sie haben bereits ein Konto',
    addressHasAnAccount:
      'Jemand wollte mit dieser Adresse ein Konto erstellen, doch es gibt bereits eines. Falls Sie das Passwort vergessen haben, können Sie ein neues wählen.',
    resetMyPassword: 'Passwort zurücksetzen',
    changedSubject: 'Ihr Passwort wurde geändert',
    yourPasswordHasBeenChanged: 'Ihr Passwort wurde geändert, und Ihre anderen Geräte wurden abgemeldet.',
    resetIfNotYou: 'Falls Sie das nicht waren, setzen Sie es jetzt zurück.',
    factorOnSubject: 'Ihr zweiter Faktor wurde eingerichtet',
    codeNowNeeded: 'Zur Anmeldung ist jetzt ein Code aus der soeben eingerichteten Authenticator-App nötig.',
    factorOffSubject: 'Ihr zweiter Faktor wurde deaktiviert',
    codeNoLongerNeeded: 'Zur Anmeldung ist kein Code aus einer Authenticator-App mehr nötig.',
    resetIfUnexpected:
      'Falls Sie das nicht erwartet haben, setzen Sie Ihr Passwort zurück und informieren Sie den Administrator des Shops.',
    seeMySignIns: 'Meine Anmeldungen ansehen',
    linkedSubject: 'Sie können sich jetzt mit {provider} anmelden',
    providerWasUsed:
      'Ein Konto bei {provider} mit dieser E-Mail-Adresse wurde zur Anmeldung bei Ihrem Konto hier verwendet.',
    secureProviderIfNotYou:
      'Falls Sie das nicht waren, sichern Sie Ihr Konto bei {provider} und beenden Sie dann die Anmeldungen, die Sie nicht kennen.',
  },
  questionMail: {
    subject: 'Wir haben Ihre Nachricht erhalten [#{id}]',
    thankYouForWriting:
      'Vielen Dank für Ihre Nachricht. Wir lesen sie persönlich und antworten per E-Mail. Wenn Sie etwas ergänzen möchten, antworten Sie einfach auf diese Nachricht.',
    ignoreIfNotYou: 'Falls Sie uns nicht geschrieben haben, können Sie diese Nachricht ignorieren.',
  },
} satisfies Translation<typeof source>;
