import type source from '../en-GB/discounts';
import type { Translation } from '../translation';

export default {
  discounts: {
    add: 'Rabattcode eingeben',
    code: 'Rabattcode',
    apply: 'Einlösen',
    remove: 'Entfernen',
    removeCode: 'Code entfernen',
    amountOff: '{code}: {amount} Rabatt',
    percentOff: '{code}: {percent} % Rabatt',
    freeDelivery: '{code}: kostenloser Versand',
    unknown: 'Diesen Code kennen wir nicht. Bitte prüfen Sie die Schreibweise.',
    withdrawn: '{code} ist nicht mehr gültig.',
    notStarted: '{code} gilt ab dem {date}.',
    ended: '{code} galt bis zum {date}.',
    usedUp: '{code} ist bereits aufgebraucht.',
    minimumSpend: '{code} gilt ab einem Bestellwert von {amount}.',
    justUsedUp: '{code} wurde soeben aufgebraucht. Es wurde nichts bestellt.',
    usedUpByAddress:
      '{code} wurde mit dieser Adresse bereits so oft wie möglich eingelöst. Entfernen Sie den Code, um fortzufahren.',
    enterCode: 'Geben Sie einen Code ein.',
  },
} satisfies Translation<typeof source>;
