import type source from '../en-GB/privacy';
import type { Translation } from '../translation';

export default {
  privacy: {
    yourData: 'Ihre Daten',
    everythingInOneFile:
      'Ihre Angaben, Adressen, Ihr Warenkorb, gespeicherte und aufgegebene Bestellungen in einer Datei.',
    downloadMyData: 'Meine Daten herunterladen',
    deleteYourAccount: 'Konto löschen',
    whatGoesAndWhatIsKept:
      'Ihre Angaben, gespeicherten Bestellungen und Fotos werden endgültig gelöscht. Den Inhalt jeder Bestellung bewahren wir ohne Ihren Namen und Ihre Adresse auf. Auf Rechnungen bleiben diese so lange, wie das Steuerrecht es verlangt.',
    iWantToDeleteMyAccount: 'Ich möchte mein Konto löschen',
    waitForYourOrderFirst:
      'Falls Sie noch eine Bestellung erwarten, warten Sie bitte, bis sie angekommen ist: Wir wüssten sonst nicht mehr, wohin wir sie senden sollen.',
    deleteMyAccount: 'Mein Konto löschen',
  },
} satisfies Translation<typeof source>;
