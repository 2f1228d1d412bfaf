import type source from '../en-GB/saved-orders';
import type { Translation } from '../translation';

export default {
  savedOrders: {
    title: 'Gespeicherte Bestellung',
    listHeading: 'Gespeicherte Bestellungen',
    sharedTitle: 'Mit Ihnen geteilt',
    keepForLater: 'Für später merken',
    keepForLaterIntro:
      'Speichern Sie diesen Warenkorb unter einem Namen, um ihn erneut zu bestellen oder zu teilen.',
    name: 'Name',
    nameExample: 'Zum Beispiel Gästezimmer',
    nameMissing: 'Bitte geben Sie einen Namen ein.',
    saveBasket: 'Warenkorb speichern',
    signInToSave: 'Anmelden und speichern',
    nothingSaved: 'Noch nichts gespeichert',
    nothingSavedAdvice:
      'Speichern Sie einen Warenkorb unter einem Namen, dann können Sie ihn jederzeit erneut bestellen oder teilen.',
    goToBasket: 'Zum Warenkorb',
    needsAttention: 'Bitte prüfen',
    changed: 'Inzwischen geändert',
    priceToday: 'Heute {price}',
    sharedWithColleagues: 'Mit dem Team geteilt',
    sharedByLink: 'Per Link geteilt',
    sharedBothWays: 'Mit dem Team und per Link geteilt',
    reviewAndOrder: 'Prüfen und bestellen',
    empty: 'Diese gespeicherte Bestellung ist leer',
    emptyAdvice: 'Füllen Sie Ihren Warenkorb und speichern Sie ihn stattdessen.',
    atTodaysPrices: 'Zu heutigen Preisen',
    colleagues: 'Team',
    colleaguesIntro: 'Ihr Team kann diese Positionen sehen und selbst bestellen, Ihre aber nicht ändern.',
    shareWith: 'Teilen mit',
    nobody: 'Niemandem',
    saveSharing: 'Freigabe speichern',
    sharingSaved: 'Gespeichert.',
    share: 'Teilen',
    shareIntro:
      'Wer den Link hat, kann diese Positionen samt Fotos sehen und selbst bestellen, Ihre aber nicht ändern.',
    link: 'Link',
    makeLink: 'Link erstellen',
    stopSharing: 'Nicht mehr teilen',
    rename: 'Umbenennen',
    saveName: 'Namen speichern',
    duplicate: 'Bestellung kopieren',
    delete: 'Löschen',
    deleteWarning:
      'Das lässt sich nicht rückgängig machen. Bereits aufgegebene Bestellungen bleiben unberührt.',
    confirmDelete: 'Endgültig löschen',
    gone: 'Diese gespeicherte Bestellung gibt es nicht mehr.',
    tooMany: 'Sie können höchstens {max} Bestellungen speichern. Bitte löschen Sie zuerst eine.',
    nothingToSave: 'Ihr Warenkorb ist leer, daher gibt es nichts zu speichern.',
  },
} satisfies Translation<typeof source>;
