import type source from '../en-GB/legal';
import type { Translation } from '../translation';

export default {
  withdrawal: {
    withdrawFromAnOrder: 'Se rétracter d’une commande',
    withdrawFromThisOrder: 'Se rétracter de cette commande',
    youCanUsuallyWithdraw:
      'Vous pouvez en général vous rétracter dans les 14 jours suivant la réception de votre commande, sans donner de motif. Les articles personnalisés ou sur mesure en sont exclus.',
    yourName: 'Votre nom',
    orderNumber: 'Numéro de commande',
    emailOnTheOrder: 'E-mail de la commande',
    whichItems: 'Articles concernés',
    leaveEmptyForWholeOrder: 'Laissez ce champ vide pour vous rétracter de toute la commande.',
    continue: 'Continuer',
    checkAndConfirm: 'Vérifiez, puis confirmez',
    nothingHasBeenSentYet:
      'Rien n’a encore été envoyé. Votre accusé de réception sera adressé à <email></email>.',
    confirmWithdrawal: 'Confirmer la rétractation',
    changeIt: 'Modifier',
    yourWithdrawal: 'Votre rétractation',
    weHaveSentAReceiptTo:
      'Nous avons envoyé un accusé de réception à <email></email> et vous écrirons au sujet de la suite.',
    weReceivedItOn: 'Nous avons reçu votre rétractation le {time}.',
    receivedOn: 'Rétractation reçue le {time}',
    iWithdrawFromWholeOrder:
      'Je vous notifie par la présente, moi, {name}, ma rétractation de la totalité de la commande {number}.',
    iWithdrawFromPartOfOrder:
      'Je vous notifie par la présente, moi, {name}, ma rétractation de cette partie de la commande {number} : {items}',
    youAskedToDownloadAtOnce:
      'Vous avez demandé à télécharger dès votre paiement et reconnu perdre ainsi votre droit de rétractation.',
    enterYourName: 'Saisissez votre nom.',
    enterTheOrdersNumber: 'Saisissez le numéro de la commande.',
    noOrderWithThoseDetails:
      'Aucune commande ne correspond à ce numéro et à cette adresse e-mail. Les deux figurent dans le message que nous vous avons envoyé.',
    contactUsAboutThisOrder: 'Merci de nous contacter au sujet de cette commande.',
    thisOrderHasAlreadyEnded: 'Cette commande est déjà close : il n’y a plus lieu de se rétracter.',
  },
} satisfies Translation<typeof source>;
