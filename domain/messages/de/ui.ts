import type source from '../en-GB/ui';
import type { Translation } from '../translation';

export default {
  forms: {
    checkWhatIsMarked: 'Bitte prüfen Sie die markierten Angaben.',
    fileTooLarge: 'Die Datei ist größer als {megabytes} MB. Bitte senden Sie eine kleinere.',
    fileTooLargeForServer:
      'Die Datei ist zu groß für den Webserver dieses Shops. Bitte versuchen Sie es mit einer kleineren.',
    uploadFailed: 'Das Hochladen hat nicht geklappt. Bitte versuchen Sie es erneut.',
    unreachable:
      'Der Shop war nicht erreichbar, daher wurde das möglicherweise nicht gespeichert. Bitte prüfen Sie Ihre Verbindung und versuchen Sie es erneut.',
    busy: 'Der Shop verarbeitet gerade andere Änderungen, daher hat das nicht geklappt. Bitte versuchen Sie es gleich noch einmal.',
    foreignForm:
      'Das wurde nicht gespeichert, weil diese Seite nicht unter der Adresse des Shops geöffnet ist. Wenn Sie den Shop betreiben, prüfen Sie SITE_URL.',
    updatedAndReloading: 'Der Shop wurde aktualisiert, daher wird diese Seite neu geladen.',
    updatedAndNotSaved:
      'Der Shop wurde aktualisiert, daher wurde das nicht gespeichert. Bitte kopieren Sie Ihre Eingaben und laden Sie die Seite neu.',
    updatedAndReloaded:
      'Der Shop wurde aktualisiert, während diese Seite geöffnet war, daher wurde sie neu geladen. Ihre Eingaben sind bis auf Passwörter und Dateien erhalten. Bitte prüfen Sie sie und versuchen Sie es erneut.',
    optional: 'Optional',
  },
  ui: {
    copy: 'Kopieren',
    copied: 'Kopiert',
    close: 'Schließen',
    print: 'Drucken',
    pages: 'Seiten',
    previousPage: 'Zurück',
    nextPage: 'Weiter',
    pageOf: 'Seite {page} von {pages}',
    noPicture: 'Noch kein Bild',
  },
  errorPages: {
    notFoundTitle: 'Seite nicht gefunden',
    notFoundHeading: 'Wir können diese Seite nicht finden',
    notFoundText: 'Vielleicht wurde sie verschoben, oder die Adresse enthält einen Tippfehler.',
    goHome: 'Zur Startseite',
    faultTitle: 'Etwas ist schiefgelaufen',
    faultHeading: 'Bei uns ist etwas schiefgelaufen',
    faultText: 'Ihr Warenkorb bleibt erhalten. Bitte versuchen Sie es gleich noch einmal.',
    tryAgain: 'Erneut versuchen',
  },
  serverErrors: {
    outdatedFormHeading: 'Der Shop wurde gerade aktualisiert',
    outdatedFormText:
      'Das Formular wurde vor der Aktualisierung geöffnet und daher nicht gespeichert. Bitte gehen Sie zurück, wo Ihre Eingaben noch stehen sollten, und senden Sie es erneut. Wenn Sie diese Meldung zweimal sehen, laden Sie zuerst die Seite mit dem Formular neu.',
    tooLargeHeading: 'Das ist zu groß zum Senden',
    tooLargeText:
      'Die Datei ist größer als {megabytes} MB. Bitte senden Sie eine kleinere. Es wurde nichts gespeichert.',
    noSuchFile: 'Diese Datei gibt es nicht.',
    fault: 'Bei uns ist etwas schiefgelaufen. Bitte versuchen Sie es erneut.',
  },
} satisfies Translation<typeof source>;
