import type source from '../en-GB/basket';
import type { Translation } from '../translation';

export default {
  basket: {
    heading: 'Votre panier',
    empty: 'Votre panier est vide',
    emptyAdvice:
      'Choisissez un article et personnalisez-le. Vous pourrez ensuite en modifier chaque détail ici.',
    currencyChanged: 'Nos prix sont passés de {from} à {to}. Veuillez les vérifier ci-dessous.',
    browse: 'Parcourir la boutique',
    added: 'Ajouté à votre panier.',
    picture: '{product}, selon vos choix',
    saving: 'Enregistrement',
    change: 'Modifier',
    save: 'Enregistrer',
    cancel: 'Annuler',
    unsaved: 'Enregistrez ou annulez cette modification avant de continuer.',
    accept: 'Accepter',
    remove: 'Retirer',
    removed: 'Article retiré : {product}.',
    undo: 'Rétablir',
    duplicate: 'Dupliquer',
    duplicateAdvice: 'Modifiez ce qui doit changer. Une copie identique augmente la quantité.',
    addCopy: 'Ajouter la copie',
    quantity: 'Quantité',
    oneMore: 'Un de plus',
    oneFewer: 'Un de moins',
    update: 'Actualiser',
    summary: 'Récapitulatif',
    deliveryEstimated: 'Livraison estimée pour ce pays : {country}.',
    deliveryAtCheckout: 'Les frais de livraison sont calculés lors de la commande.',
    taxAtCheckout: '{tax} : le montant dépend de votre adresse et sera calculé lors de la commande.',
    mergedNeedsChange:
      'Nous avons regroupé ce panier avec celui de votre compte lors de votre connexion. Une modification est nécessaire avant de passer la commande.',
    mendFirst: 'Veuillez corriger ce qui est signalé dans votre panier avant de passer la commande.',
    seeWhatToMend: 'Voir quoi corriger',
    checkOut: 'Commander',
    continueShopping: 'Continuer mes achats',
  },
  unfinishedOrder: {
    notice:
      'La commande {number} attend votre paiement par carte. <link>Réglez-la ou remettez-la dans votre panier</link>.',
  },
  basketEdits: {
    linesJoined: 'Deux lignes de {product} étaient identiques et ont été regroupées.',
    notForSale: 'Ce produit n’est pas en vente.',
    lineGone: 'Cet article n’y figure plus.',
    notAQuantity: 'La quantité doit être un nombre entier de 1 à {max}.',
    tooManyLines: 'Un panier contient au maximum {max} lignes.',
    tooManyOfOne: 'Un panier contient au maximum {max} exemplaires d’un même article.',
    notAnEdit: 'Cette action n’est pas possible dans un panier.',
    nothingPicked: 'Cochez au moins un article à commander à nouveau.',
    pickedLineGone: 'L’un de ces articles n’y figure plus. Veuillez recharger la page.',
  },
  drift: {
    noLongerSold: '{product} n’est plus en vente.',
    outOfStock: '{product} est en rupture de stock.',
    versionOutOfStock: 'Cette version de {product} est en rupture de stock.',
    tooFew: '{product} : il n’en reste que {left}, et vous en demandez {asked}.',
    tooFewOfVersion:
      'Il ne reste que {left, plural, one {# exemplaire} other {# exemplaires}} de cette version de {product}, et vous en demandez {asked}.',
    renamed: '« {from} » s’appelle désormais « {to} ».',
    baseRepriced:
      'Le prix de base a {direction, select, up {augmenté} other {baissé}}, passant de {from} à {to}.',
    optionRepriced:
      '{option} ({value}) : le prix a {direction, select, up {augmenté} other {baissé}}, passant de {from} à {to}.',
    optionAdded: '« {option} » est une nouvelle option, réglée sur {value}.',
    optionAddedAtPrice: '« {option} » est une nouvelle option, réglée sur {value} pour {price}.',
    optionRetired: 'L’option {option} ({value}) n’est plus proposée et a été retirée.',
  },
} satisfies Translation<typeof source>;
