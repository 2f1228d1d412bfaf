import type source from '../en-GB/ui';
import type { Translation } from '../translation';

export default {
  forms: {
    checkWhatIsMarked: 'Veuillez vérifier les champs signalés.',
    fileTooLarge: 'Ce fichier dépasse {megabytes} Mo. Veuillez en envoyer un plus léger.',
    fileTooLargeForServer:
      'Ce fichier est trop lourd pour le serveur de la boutique. Essayez avec un fichier plus léger.',
    uploadFailed: 'L’envoi du fichier a échoué. Veuillez réessayer.',
    unreachable:
      'La boutique est injoignable : votre saisie n’a peut-être pas été enregistrée. Vérifiez votre connexion, puis réessayez.',
    busy: 'La boutique traite d’autres modifications et l’opération n’a pas abouti. Veuillez réessayer dans un instant.',
    foreignForm:
      'Rien n’a été enregistré, car cette page n’est pas à l’adresse de la boutique. Si vous gérez la boutique, vérifiez SITE_URL.',
    updatedAndReloading: 'La boutique a été mise à jour : la page se recharge.',
    updatedAndNotSaved:
      'La boutique a été mise à jour et rien n’a été enregistré. Copiez votre saisie, puis rechargez la page.',
    updatedAndReloaded:
      'La boutique a été mise à jour pendant votre visite et la page s’est rechargée. Votre saisie est conservée, sauf les mots de passe et les fichiers. Vérifiez-la, puis réessayez.',
    optional: 'Facultatif',
  },
  ui: {
    copy: 'Copier',
    copied: 'Copié',
    close: 'Fermer',
    print: 'Imprimer',
    pages: 'Pages',
    previousPage: 'Précédent',
    nextPage: 'Suivant',
    pageOf: 'Page {page} sur {pages}',
    noPicture: 'Pas encore d’image',
  },
  errorPages: {
    notFoundTitle: 'Page introuvable',
    notFoundHeading: 'Cette page est introuvable',
    notFoundText: 'Elle a peut-être été déplacée, ou l’adresse comporte une erreur.',
    goHome: 'Retour à l’accueil',
    faultTitle: 'Une erreur est survenue',
    faultHeading: 'Une erreur est survenue de notre côté',
    faultText: 'Votre panier est conservé. Veuillez réessayer dans un instant.',
    tryAgain: 'Réessayer',
  },
  serverErrors: {
    outdatedFormHeading: 'La boutique vient d’être mise à jour',
    outdatedFormText:
      'Ce formulaire a été ouvert avant la mise à jour et n’a pas été enregistré. Revenez à la page précédente, où votre saisie devrait toujours figurer, et renvoyez-le. Si ce message réapparaît, rechargez d’abord la page du formulaire.',
    tooLargeHeading: 'Cet envoi est trop volumineux',
    tooLargeText:
      'Ce fichier dépasse {megabytes} Mo. Veuillez en envoyer un plus léger. Rien n’a été enregistré.',
    noSuchFile: 'Ce fichier n’existe pas.',
    fault: 'Une erreur est survenue de notre côté. Veuillez réessayer.',
  },
} satisfies Translation<typeof source>;
