import type source from '../en-GB/basket';
import type { Translation } from '../translation';

export default {
  basket: {
    heading: 'Ihr Warenkorb',
    empty: 'Ihr Warenkorb ist leer',
    emptyAdvice:
      'Suchen Sie sich etwas aus und gestalten Sie es nach Ihren Wünschen. Jedes Detail können Sie hier später noch ändern.',
    currencyChanged: 'Unsere Preise wurden von {from} auf {to} umgestellt. Bitte prüfen Sie sie unten.',
    browse: 'Im Shop stöbern',
    added: 'In den Warenkorb gelegt.',
    picture: '{product} nach Ihren Wünschen',
    saving: 'Wird gespeichert',
    change: 'Ändern',
    save: 'Speichern',
    cancel: 'Abbrechen',
    unsaved: 'Bitte speichern oder verwerfen Sie diese Änderung, bevor Sie fortfahren.',
    accept: 'Übernehmen',
    remove: 'Entfernen',
    removed: '{product} wurde entfernt.',
    undo: 'Rückgängig',
    duplicate: 'Kopieren',
    duplicateAdvice: 'Ändern Sie, was anders sein soll. Eine genaue Kopie erhöht die Menge.',
    addCopy: 'Kopie hinzufügen',
    quantity: 'Menge',
    oneMore: 'Eins mehr',
    oneFewer: 'Eins weniger',
    update: 'Ändern',
    summary: 'Übersicht',
    deliveryEstimated: 'Versand geschätzt für das Lieferland {country}.',
    deliveryAtCheckout: 'Die Versandkosten werden an der Kasse berechnet.',
    taxAtCheckout: '{tax} hängt von Ihrer Adresse ab und wird an der Kasse berechnet.',
    mergedNeedsChange:
      'Sie sind angemeldet, und wir haben diesen Warenkorb mit dem in Ihrem Konto zusammengeführt. Bevor Sie zur Kasse gehen können, ist eine Änderung nötig.',
    mendFirst: 'Bitte korrigieren Sie die markierten Stellen im Warenkorb, bevor Sie zur Kasse gehen.',
    seeWhatToMend: 'Angaben prüfen',
    checkOut: 'Zur Kasse',
    continueShopping: 'Weiter einkaufen',
  },
  unfinishedOrder: {
    notice:
      'Die Bestellung {number} wartet auf Ihre Kartenzahlung. <link>Jetzt bezahlen oder zurück in den Warenkorb legen</link>.',
  },
  basketEdits: {
    linesJoined: 'Zwei Positionen von {product} waren gleich und wurden zusammengefasst.',
    notForSale: 'Dieses Produkt ist nicht erhältlich.',
    lineGone: 'Diese Position gibt es nicht mehr.',
    notAQuantity: 'Die Menge muss eine ganze Zahl von 1 bis {max} sein.',
    tooManyLines: 'Ein Warenkorb fasst höchstens {max} Positionen.',
    tooManyOfOne: 'Ein Warenkorb fasst höchstens {max} Stück eines Artikels.',
    notAnEdit: 'Diese Aktion ist im Warenkorb nicht möglich.',
    nothingPicked: 'Kreuzen Sie mindestens eine Position an, um sie erneut zu bestellen.',
    pickedLineGone: 'Eine dieser Positionen gibt es nicht mehr. Bitte laden Sie die Seite neu.',
  },
  drift: {
    noLongerSold: '{product} ist nicht mehr erhältlich.',
    outOfStock: '{product} ist ausverkauft.',
    versionOutOfStock: 'Diese Ausführung von {product} ist ausverkauft.',
    tooFew:
      'Von {product} {left, plural, one {ist} other {sind}} nur noch {left} verfügbar, Sie möchten aber {asked}.',
    tooFewOfVersion:
      'Von dieser Ausführung von {product} {left, plural, one {ist} other {sind}} nur noch {left} verfügbar, Sie möchten aber {asked}.',
    renamed: '„{from}“ heißt jetzt „{to}“.',
    baseRepriced:
      'Der Grundpreis ist von {from} auf {to} {direction, select, up {gestiegen} other {gesunken}}.',
    optionRepriced:
      'Der Preis für {option} ({value}) ist von {from} auf {to} {direction, select, up {gestiegen} other {gesunken}}.',
    optionAdded: '„{option}“ ist eine neue Option, voreingestellt ist {value}.',
    optionAddedAtPrice: '„{option}“ ist eine neue Option, voreingestellt ist {value} für {price}.',
    optionRetired: '{option} ({value}) wird nicht mehr angeboten und wurde weggelassen.',
  },
} satisfies Translation<typeof source>;
