import type source from '../en-GB/accounts';
import type { Translation } from '../translation';

export default {
  account: {
    account: 'Compte',
    orders: 'Commandes',
    saved: 'Enregistrées',
    questions: 'Questions',
    addresses: 'Adresses',
    settings: 'Paramètres',
    security: 'Sécurité',
    admin: 'Administration',
    signOut: 'Se déconnecter',
    yourOrders: 'Vos commandes',
    onlyForYou: 'Rien que pour vous',
    name: 'Nom',
    yourName: 'Votre nom',
    email: 'E-mail',
    enterYourName: 'Saisissez votre nom.',
    checkYourEmail: 'Consultez vos e-mails',
    mailWaitsInOutbox:
      'Cette boutique n’a pas encore de serveur de messagerie. Ses e-mails attendent dans la boîte d’envoi, où un administrateur peut les lire.',
    thisLinkNoLongerWorks: 'Ce lien ne fonctionne plus',
    thatLinkIsIncomplete: 'Ce lien est incomplet.',
    weCannotAcceptThisFromYou:
      'Nous ne pouvons pas accepter cette demande. S’il s’agit d’une erreur, merci de téléphoner à la boutique.',
    tooManyAttempts:
      'Il y a eu trop de tentatives. Merci de réessayer dans {minutes, plural, one {# minute} other {# minutes}}.',
  },
  signIn: {
    signIn: 'Se connecter',
    yourOrdersOnAnyDevice:
      'Vos commandes, vos commandes enregistrées et votre panier, sur tous vos appareils.',
    newHereCreateAnAccount: 'Première visite ? <link>Créer un compte</link>',
    forgottenYourPassword: 'Mot de passe oublié ?',
    youHaveSignedOut: 'Votre session est fermée.',
    yourAccountHasBeenDeleted: 'Votre compte a été supprimé.',
    or: 'ou',
    continueWithProvider: 'Continuer avec {provider}',
    emailAndPasswordDoNotMatch:
      'Cette adresse e-mail et ce mot de passe ne correspondent à aucun compte. Si vous venez de créer le vôtre, ouvrez d’abord le lien que nous vous avons envoyé.',
    yourPasswordHasJustChanged: 'Votre mot de passe vient de changer. Merci de vous reconnecter.',
    providerHasNotVerifiedEmail:
      'Ce fournisseur n’a pas vérifié votre adresse e-mail, nous ne pouvons donc pas l’utiliser. Vérifiez-la chez lui ou connectez-vous avec un mot de passe.',
    providerDidNotAnswer:
      'La connexion auprès du fournisseur a échoué. Merci de réessayer ou de vous connecter avec un mot de passe.',
    cancelledOrTookTooLong: 'Cette connexion a été annulée ou a pris trop de temps. Merci de réessayer.',
    tooManyAttempts: 'Il y a eu trop de tentatives. Merci de réessayer dans une heure.',
  },
  register: {
    createAnAccount: 'Créer un compte',
    saveYourDesigns:
      'Enregistrez vos créations et commandez-les à nouveau. Vous y retrouverez les commandes déjà passées avec votre adresse.',
    haveOneAlreadySignIn: 'Vous avez déjà un compte ? <link>Se connecter</link>',
    createAccount: 'Créer le compte',
    weHaveSentAMessageTo: 'Nous avons envoyé un message à <email></email>. Suivez son lien pour terminer.',
    confirmYourAddress: 'Confirmez votre adresse',
    enterThePasswordYouChose: 'Saisissez le mot de passe que vous avez choisi pour {email}.',
    confirmAndSignIn: 'Confirmer et se connecter',
    needANewLink: 'Besoin d’un nouveau lien ? <link>Recommencer l’inscription</link>',
    itHasBeenUsed: 'Il a déjà été utilisé ou a expiré.',
    linkExpired: 'Ce lien a déjà été utilisé ou a expiré. Connectez-vous ou recommencez l’inscription.',
    notThePasswordYouChose: 'Ce n’est pas le mot de passe choisi lors de votre inscription.',
  },
  password: {
    password: 'Mot de passe',
    yourPassword: 'Votre mot de passe',
    currentPassword: 'Mot de passe actuel',
    newPassword: 'Nouveau mot de passe',
    atLeastCharacters: 'Au moins {count, number} caractères. Quelques mots sans rapport font l’affaire.',
    enterYourPassword: 'Saisissez votre mot de passe.',
    thatIsNotYourPassword: 'Ce n’est pas votre mot de passe.',
    firstSignInAgain: 'Pour confirmer votre identité, merci de vous reconnecter d’abord.',
    firstSetAPassword:
      'Pour confirmer votre identité, <link>définissez d’abord un mot de passe par e-mail</link>.',
    firstSignInOrSetAPassword:
      'Pour confirmer votre identité, reconnectez-vous d’abord ou <link>définissez un mot de passe par e-mail</link>.',
    changeYourPassword: 'Changer votre mot de passe',
    changePassword: 'Changer le mot de passe',
    setAPassword: 'Définir un mot de passe',
    setPassword: 'Définir le mot de passe',
    signsYouOutElsewhere: 'Cela vous déconnecte de tous vos autres appareils.',
    yourPasswordIsChanged: 'Votre mot de passe est modifié et vos autres appareils sont déconnectés.',
  },
  addressBook: {
    yourAddresses: 'Vos adresses',
    noAddressesYet: 'Pas encore d’adresse. Ajoutez-en une : elle sera prête pour votre commande.',
    edit: 'Modifier',
    saveChanges: 'Enregistrer les modifications',
    remove: 'Supprimer',
    addAnAddress: 'Ajouter une adresse',
    addAddress: 'Ajouter l’adresse',
    theAddressIsSaved: 'L’adresse est enregistrée.',
    holdsAtMost: 'Un carnet contient au plus {count, number} adresses.',
    noLongerInYourBook: 'Cette adresse n’est plus dans votre carnet.',
  },

  resetPassword: {
    resetYourPassword: 'Réinitialiser votre mot de passe',
    weWillSendALink: 'Nous vous enverrons un lien pour en choisir un nouveau.',
    sendTheLink: 'Envoyer le lien',
    linkIsOnItsWay: 'Si un compte correspond à cette adresse, un lien vous a été envoyé.',
    linkExpired: 'Ce lien a déjà été utilisé ou a expiré. Vous pouvez en demander un autre.',
    askForAnotherLink: 'Ce lien a déjà été utilisé ou a expiré. Veuillez en demander un autre.',
    chooseANewPassword: 'Choisir un nouveau mot de passe',
    saveAndSignIn: 'Enregistrer et se connecter',
  },
  resetMail: {
    subject: 'Réinitialisez votre mot de passe',
    useThisLink:
      'Utilisez ce lien pour choisir un nouveau mot de passe. Il est valable une seule fois, pendant {minutes, number} minutes.',
    chooseANewPassword: 'Choisir un nouveau mot de passe',
  },
} satisfies Translation<typeof source>;
