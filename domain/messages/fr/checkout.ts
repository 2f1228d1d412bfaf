import type source from '../en-GB/checkout';
import type { Translation } from '../translation';

export default {
  checkout: {
    checkout: 'Commande',
    basketNeedsAChange: 'Un article de <link>votre panier</link> doit être modifié avant de commander.',
    contact: 'Coordonnées',
    haveAnAccountSignIn: 'Déjà client ? Se connecter',
    email: 'E-mail',
    addAPhoneNumber: 'Ajouter un téléphone pour le transporteur',
    phone: 'Téléphone',
    deliverTo: 'Adresse de livraison',
    billingAddress: 'Adresse de facturation',
    yourAddresses: 'Vos adresses',
    yesThisIsRight: 'Oui, c’est correct',
    keepThisInMyAddressBook: 'Enregistrer dans mon carnet d’adresses',
    addACompany: 'Ajouter une société',
    addACompanyOrABillingAddress: 'Ajouter une société ou une adresse de facturation',
    company: 'Société',
    taxNumber: 'Numéro de {taxName}',
    sendTheBillSomewhereElse: 'Envoyer la facture à une autre adresse',
    weAskWhereLater: 'Nous vous demanderons l’adresse à l’envoi de ce formulaire.',
    delivery: 'Livraison',
    workingDaysOnceMade: '{days, plural, one {# jour ouvré} other {# jours ouvrés}} après la fabrication.',
    free: 'Gratuit',
    payment: 'Paiement',
    weCannotTakePayment: 'Nous ne pouvons pas accepter de paiement pour le moment. Merci de nous contacter.',
    yourOrder: 'Votre commande',
    editBasket: 'Modifier le panier',
    mendThisInYourBasket: 'Corriger dans votre panier',
    addADiscountCode: 'Ajouter un code promo',
    discountCode: 'Code promo',
    removeTheCodeCode: 'Retirer le code {code}',
    updateDeliveryAndTheTotal: 'Actualiser la livraison et le total',
    placeOrder: 'Passer la commande',
    placeOrderAndPay: 'Commander et payer',
    placeOrderWithObligationToPay: 'Commande avec obligation de paiement',
    letMeDownloadAtOnce:
      'Je demande à télécharger dès mon paiement et je reconnais perdre ainsi mon droit de rétractation pour ce téléchargement.',
    iAcceptTheTerms: 'J’ai lu et j’accepte les conditions générales de vente',
    byOrderingYouAcceptOurTerms: 'En commandant, vous acceptez nos conditions générales de vente.',
    opensANewTab: '(s’ouvre dans un nouvel onglet)',
    tooHeavyToSend:
      'Cette commande est trop lourde pour être expédiée à cette adresse. Merci de la diviser ou de nous contacter.',
    weDoNotDeliverToThatAddress:
      'Nous ne livrons pas à cette adresse. Merci d’en indiquer une autre ou de nous contacter.',
    cannotWorkOutDelivery:
      'Nous ne pouvons pas calculer les frais de livraison pour le moment. Merci de réessayer dans quelques minutes.',
    cannotWorkOutTax:
      'Nous ne pouvons pas calculer la taxe ({taxName}) pour le moment. Merci de réessayer dans quelques minutes.',
  },
  checkoutProblem: {
    yourBasketIsKept: '{reason} Votre panier est conservé.',
    chooseTheStateOrRegion: 'Choisissez l’État ou la région.',
    deliveryToThatAddressIsBy:
      'La livraison à cette adresse se fait par : {methods}. Merci de la vérifier, ainsi que le nouveau total.',
    yourBasketIsEmpty: 'Votre panier est vide.',
    totalHasChanged: 'Le total est passé de {was} à {now}. Rien n’a été commandé.',
    totalHasChangedBecause: '{reason} Le total est passé de {was} à {now}. Rien n’a été commandé.',
    removeCodeOrSendTotal: '{reason} Retirez le code ou envoyez le total attendu.',
    acceptChangesOrSendTotal: '{change} Acceptez les modifications ou envoyez le total attendu.',
    ourTermsHaveChanged:
      'Nos conditions ont changé depuis l’affichage de cette page. Merci de les lire, puis de commander à nouveau.',
    tickThisBoxToOrder: 'Cochez cette case pour commander.',
    tickThisBoxToBuyADownload: 'Cochez cette case pour acheter un téléchargement.',
    alreadyPlaced: 'Cette commande a déjà été passée, avec d’autres informations, sous le numéro {number}.',
    basketChangedWhilePriced: 'Votre panier a changé pendant le calcul du prix. Rien n’a été commandé.',
    basketChangedSinceShown: 'Votre panier a changé depuis l’affichage de cette page. Rien n’a été commandé.',
    chooseAWayToPay: 'Choisissez un moyen de paiement : {methods}.',
    noWayToPayYet: 'La boutique ne propose pas encore de moyen de paiement.',
    unknownWayToPay:
      'Le paiement doit être "bank-transfer", "stripe" ou le code du moyen de paiement d’une extension.',
    wayToPayIsNotWorking:
      'Ce moyen de paiement ne fonctionne pas pour le moment. Merci de réessayer ou d’en choisir un autre.',
    someoneHasJustBoughtIt:
      'Quelqu’un vient d’acheter le stock de « {name} » que vous souhaitiez. Rien n’a été commandé.',
    notAVatNumber:
      'Ce numéro de TVA n’est pas valable pour ce pays ({country}). Merci de vérifier ses chiffres.',
  },
} satisfies Translation<typeof source>;
