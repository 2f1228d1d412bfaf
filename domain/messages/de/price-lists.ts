import type source from '../en-GB/price-lists';
import type { Translation } from '../translation';

export default {
  country: {
    heading: 'Wählen Sie Ihr Land',
    intro:
      'Preise, Versand und Rabatte gelten für das Land, in das Ihre Bestellung geht. Ihr Warenkorb bleibt erhalten.',
    label: 'Land',
    choice: '{country} ({currency})',
    showPrices: 'Preise anzeigen',
    pricesIn: 'Preise in {currency}. Land ändern',
    choose: 'Bitte wählen Sie ein Land.',
    newTotal:
      'Für diese Bestellung gelten andere Preise als die zuvor angezeigten. Die Gesamtsumme beträgt jetzt {total}. Es wurde nichts bestellt.',
    reordered:
      'Damals waren es {total}. Die Artikel wurden zu den Preisen hinzugefügt, die jetzt für Sie gelten.',
  },
  restated: {
    nothingElse: 'Alles kann weiterhin mit denselben Optionen gefertigt werden.',
    note: 'Damals waren es {total}, zu den Preisen eines anderen Landes oder in einer anderen Währung. Unten steht unter „damals“, was es zu den jetzt angezeigten Preisen gekostet hätte.',
  },
} satisfies Translation<typeof source>;
