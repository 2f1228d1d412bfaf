import type source from '../en-GB/mail';
import type { Translation } from '../translation';

export default {
  orderMail: {
    seeYourOrder: 'Voir votre commande',
    total: 'Total : {amount}',
    line: '{quantity, number} × {name} : {amount}',
    weOweYouAmount: 'Nous vous devons {amount} et vous écrirons une fois le remboursement effectué.',
    thereIsAmountToPay: 'Il reste {amount} à payer. Vous pouvez régler sur la page de votre commande.',
    pleaseSend: 'Merci de virer {amount} avec la référence {number}.',
    pleasePay: 'Merci de régler {amount} avec la référence {number}.',
    weWillSendYouOurBankDetails: 'Nous vous enverrons nos coordonnées bancaires.',
    placedSubject: 'Votre commande {number}',
    thankYouForYourOrder: 'Merci pour votre commande.',
    thankYouWeStartOncePaid:
      'Merci pour votre commande. Nous commençons la fabrication dès réception de votre paiement.',
    paidSubject: 'Votre commande {number} est confirmée',
    thankYou: 'Merci.',
    weHaveReceivedAmount: 'Nous avons bien reçu {amount}.',
    yourInvoiceIsOnYourOrdersPage: 'Votre facture se trouve sur la page de votre commande.',
    weCorrectedYourEmail:
      'Nous avons corrigé l’adresse e-mail de votre commande. Utilisez désormais le lien ci-dessous, car les précédents ne fonctionnent plus.',
    failedSubject: 'Le paiement de la commande {number} n’a pas abouti',
    yourBankDidNotCompleteThePayment:
      'Votre banque n’a pas effectué le paiement : rien n’a été débité. Vous pouvez commander à nouveau depuis la page de votre commande.',
    sentSubject: 'Votre commande {number} est en route',
    partSentSubject: 'Une partie de votre commande {number} est en route',
    readySubject: 'Votre commande {number} est prête à être retirée',
    partReadySubject: 'Une partie de votre commande {number} est prête à être retirée',
    weHopeThatYouEnjoyIt: 'Nous espérons qu’elle vous plaira.',
    theRestWillFollow: 'Le reste suivra.',
    whereToCollect: 'Lieu de retrait',
    tracking: 'Suivi',
    endedSubject: 'Le reste de votre commande {number} ne sera pas expédié',
    weWillNotSendThese: 'Nous n’expédierons pas les articles suivants.',
    refundSubject: 'Un remboursement pour votre commande {number}',
    weHaveRefundedAmount:
      'Nous avons remboursé {amount} sur votre moyen de paiement. Votre banque peut mettre quelques jours à l’afficher.',
    cancelledSubject: 'Votre commande {number} est annulée',
    weHaveCancelledThisOrder: 'Nous avons annulé cette commande.',
    correctedSubject: 'Une modification de votre commande {number}',
    correction: '{correction}.',
    reminderSubject: 'Rappel de paiement pour votre commande {number}',
    yourPaymentHasNotReachedUsYet:
      'Votre paiement ne nous est pas encore parvenu. Nous réservons votre commande jusqu’au {date}. Si vous venez de payer, merci.',
    lapsedSubject: 'Votre commande {number} a expiré',
    yourPaymentDidNotReachUs:
      'Votre paiement ne nous étant pas parvenu, nous ne réservons plus cette commande et vous ne nous devez rien. Si le paiement est en route, merci de nous prévenir. Vous pouvez aussi la renouveler depuis sa page.',
    withdrawalSubject: 'Nous avons reçu votre rétractation de la commande {number}',
    thisIsYourReceipt:
      'Ceci est votre accusé de réception. Nous vous écrirons au sujet d’un éventuel retour et de votre remboursement.',
    receivedOn: 'Reçue le {time}',
  },
  accountMail: {
    ignoreIfNotYou: 'Si ce n’était pas vous, vous pouvez ignorer ce message.',
    verifySubject: 'Confirmez votre adresse e-mail',
    confirmToFinish:
      'Confirmez cette adresse pour terminer la création de votre compte. Le lien est valable {hours, plural, one {# heure} other {# heures}}.',
    confirmMyAddress: 'Confirmer mon adresse',
    registeredSubject: 'Vous avez déjà un compte',
    addressHasAnAccount:
      'Quelqu’un a voulu créer un compte avec cette adresse, mais il en existe déjà un. Si vous avez oublié le mot de passe, vous pouvez en choisir un autre.',
    resetMyPassword: 'Réinitialiser mon mot de passe',
    changedSubject: 'Votre mot de passe a changé',
    yourPasswordHasBeenChanged:
      'Votre mot de passe a été modifié et vos autres appareils ont été déconnectés.',
    resetIfNotYou: 'Si ce n’était pas vous, réinitialisez-le maintenant.',
    factorOnSubject: 'Votre double authentification est activée',
    codeNowNeeded:
      'La connexion demande désormais un code de l’application d’authentification qui vient d’être configurée.',
    factorOffSubject: 'Votre double authentification est désactivée',
    codeNoLongerNeeded: 'La connexion ne demande plus de code d’une application d’authentification.',
    resetIfUnexpected:
      'Si vous ne vous y attendiez pas, réinitialisez votre mot de passe et prévenez l’administrateur de la boutique.',
    seeMySignIns: 'Voir mes sessions',
    linkedSubject: 'Vous pouvez désormais vous connecter avec {provider}',
    providerWasUsed:
      'Un compte {provider} portant cette adresse e-mail a servi à se connecter à votre compte chez nous.',
    secureProviderIfNotYou:
      'Si ce n’était pas vous, sécurisez votre compte {provider}, puis fermez les sessions que vous ne reconnaissez pas.',
  },
  questionMail: {
    subject: 'Nous avons bien reçu votre message [#{id}]',
    thankYouForWriting:
      'Merci de nous avoir écrit. Une personne de l’équipe vous lira et vous répondra par e-mail. Pour ajouter quelque chose, répondez à ce message.',
    ignoreIfNotYou: 'Si vous ne nous avez pas écrit, vous pouvez ignorer ce message.',
  },
} satisfies Translation<typeof source>;
