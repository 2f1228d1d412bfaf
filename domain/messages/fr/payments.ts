import type source from '../en-GB/payments';
import type { Translation } from '../translation';

export default {
  paymentMethod: {
    card: 'Carte bancaire',
    youPayOnStripesSecurePage: 'Vous payez sur la page sécurisée de Stripe, puis revenez ici.',
    bankTransfer: 'Virement bancaire',
    nextPageTellsYouHow: 'La page suivante vous indique comment payer. Rien n’est débité maintenant.',
    testCard: 'Carte de test',
    forTryingThisDemo: 'Pour essayer cette démo. Aucune carte n’est demandée et rien n’est débité.',
  },
  payment: {
    yourPaymentIsOnItsWay: 'Votre paiement est en cours',
    bankHasYetToConfirm:
      'Votre banque doit encore le confirmer, ce qui peut prendre quelques jours. Nous vous écrirons dès que ce sera fait.',
    refundedIfItArrives:
      'Votre banque doit encore le confirmer, ce qui peut prendre quelques jours. S’il nous parvient, nous le rembourserons.',
    weHaveYourPayment: 'Nous avons reçu votre paiement',
    arrivedAfterOrderLapsed:
      'Votre paiement de <strong>{amount}</strong> est arrivé après l’expiration de cette commande. Nous la fabriquerons ou vous rembourserons, et vous tiendrons au courant.',
    aRefundIsDue: 'Un remboursement vous est dû',
    weOweYouAmount:
      'Nous vous devons <strong>{amount}</strong> et vous écrirons une fois le remboursement effectué.',
    thisOrderHasLapsed: 'Cette commande a expiré',
    didNotReachUsInTime:
      'Votre paiement ne nous est pas parvenu à temps et vous ne nous devez rien. N’hésitez pas à commander à nouveau.',
    thisOrderWasNotPaidFor: 'Cette commande n’a pas été payée',
    nothingHasBeenCharged: 'Rien n’a été débité et nous avons tout remis dans votre panier.',
    goToYourBasket: 'Voir votre panier',
    finishPaying: 'Terminer le paiement',
    weHoldItWhileYouPay:
      'Nous réservons cette commande pendant {minutes, plural, one {# minute} other {# minutes}}, le temps que vous régliez <strong>{amount}</strong>. Si vous venez de payer, cela s’affichera ici dans un instant.',
    payByCard: 'Payer par carte',
    payByCardInstead: 'Payer plutôt par carte',
    putItBackInMyBasket: 'Remettre dans mon panier',
    payByBankTransfer: 'Payer par virement',
    leftToPay: 'Reste à payer',
    thereIsAmountToPay: 'Il reste <strong>{amount}</strong> à payer.',
    pleaseSend: 'Merci de virer <strong>{amount}</strong> avec la référence <strong>{number}</strong>.',
    pleasePay: 'Merci de régler <strong>{amount}</strong> avec la référence <strong>{number}</strong>.',
    weStartWorkWhenItArrives: 'Nous commençons la fabrication dès réception.',
    weHoldItUntil: 'Nous vous réservons la commande jusqu’au {date}.',
    weWillSendBankDetails: 'Nous enverrons nos coordonnées bancaires à {email}.',
  },
  paymentProblem: {
    cardsFailTryAgain:
      'Le paiement par carte est indisponible pour le moment et rien n’a été débité. Merci de réessayer dans quelques minutes ou de payer autrement.',
    cardsFailPayAnotherWay:
      'Le paiement par carte est indisponible pour le moment et rien n’a été débité. Merci de payer autrement ou de nous contacter.',
    tooSmallForCard:
      'Ce montant est trop faible pour un paiement par carte. Merci de compléter votre commande ou de payer autrement.',
    tooLargeForCard:
      'Ce montant est trop élevé pour un paiement par carte. Merci de payer autrement ou de nous contacter.',
    emailNotAccepted:
      'Le service de paiement n’accepte pas cette adresse e-mail. Merci de la vérifier ou d’en utiliser une autre.',
    couldNotStopPayment:
      'Nous n’avons pas pu joindre le service de paiement pour l’interrompre. Merci de réessayer dans quelques minutes.',
    thereIsNothingToPay: 'Il n’y a rien à payer.',
    thisTestPaymentHasEnded: 'Ce paiement de test est terminé.',
  },
  testPayment: {
    testPayment: 'Paiement de test',
    thisStandsInForACardPage:
      'Cette page remplace le paiement par carte, pour essayer la démo de bout en bout. Rien n’est débité.',
    pretendToPayAmount: 'Simuler un paiement de {amount}',
    pretendThatItIsDeclined: 'Simuler un refus',
  },
} satisfies Translation<typeof source>;
