import type source from '../en-GB/privacy';
import type { Translation } from '../translation';

export default {
  privacy: {
    yourData: 'Vos données',
    everythingInOneFile:
      'Vos informations, adresses, panier, commandes enregistrées et commandes, dans un seul fichier.',
    downloadMyData: 'Télécharger mes données',
    deleteYourAccount: 'Supprimer votre compte',
    whatGoesAndWhatIsKept:
      'Vos informations, commandes enregistrées et photos sont supprimées définitivement. Nous conservons le contenu de chaque commande, sans votre nom ni votre adresse. Les factures les conservent aussi longtemps que la loi fiscale l’exige.',
    iWantToDeleteMyAccount: 'Je veux supprimer mon compte',
    waitForYourOrderFirst:
      'Si vous attendez une commande, patientez jusqu’à sa réception : nous ne saurions plus où l’envoyer.',
    deleteMyAccount: 'Supprimer mon compte',
  },
} satisfies Translation<typeof source>;
