import type source from '../en-GB/layout';
import type { Translation } from '../translation';

export default {
  layout: {
    skipToContent: 'Zum Inhalt springen',
    mainMenu: 'Hauptmenü',
    menu: 'Menü',
    more: 'Mehr',
    shopAll: 'Alle Produkte',
    yourAccount: 'Ihr Konto',
    basket: 'Warenkorb',
    basketCount: '{count, number}<hidden> Artikel</hidden>',
    breadcrumb: 'Navigationspfad',
    home: 'Startseite',
    footer: 'Fußzeile',
    shop: 'Shop',
    discover: 'Entdecken',
    information: 'Informationen',
    legal: 'Rechtliches',
    contact: 'Kontakt',
    withdraw: 'Vertrag widerrufen',
  },
} satisfies Translation<typeof source>;
