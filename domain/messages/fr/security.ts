import type source from '../en-GB/security';
import type { Translation } from '../translation';

export default {
  signIns: {
    whereYouAreSignedIn: 'Vos sessions ouvertes',
    endAnyYouDoNotRecognise: 'Si vous n’en reconnaissez pas une, fermez-la et changez votre mot de passe.',
    signIns: 'Sessions',
    browserOnSystem: '{browser} sur {system}',
    unknownBrowser: 'Navigateur inconnu',
    thisOne: 'Celle-ci',
    startedTime: 'Ouverture : {time}',
    lastSeenTime: 'Dernière activité : {time}',
    lastSeenNow: 'Active en ce moment',
    end: 'Fermer',
    endAllTheOthers: 'Fermer toutes les autres',
    thatSignInHasEnded: 'Cette session est fermée.',
    youAreSignedOutEverywhereElse: 'Toutes vos autres sessions sont fermées.',
  },
  linkedAccounts: {
    linkedAccounts: 'Comptes associés',
    youCanSignInWithThese:
      'Ces comptes vous permettent de vous connecter. Un compte dissocié est associé de nouveau s’il se connecte avec votre adresse e-mail.',
    linkedTime: 'Associé le {time}',
    unlink: 'Dissocier',
    thatIsNoLongerLinked: 'Ce compte n’est plus associé.',
    yourOnlyWayToSignIn:
      'C’est votre seul moyen de connexion. Définissez d’abord un mot de passe dans les paramètres.',
  },
  secondFactor: {
    secondFactor: 'Double authentification',
    aStolenPasswordIsNotEnough:
      'La connexion demande aussi un code fourni par une application de votre téléphone : un mot de passe volé ne suffit donc pas.',
    requiredOfStaff:
      'Cette boutique impose la double authentification à son équipe. Configurez-la pour accéder à l’administration.',
    setItUp: 'Configurer',
    qrCode: 'Code QR pour votre application d’authentification',
    scanThisWithAnAuthenticatorApp:
      'Scannez ce code avec une application d’authentification, comme Google Authenticator ou votre gestionnaire de mots de passe.',
    orTypeThisKeyIntoTheApp: 'Ou saisissez cette clé dans l’application :',
    code: 'Code',
    theSixDigitsFromYourApp: 'Les six chiffres de votre application, ou l’un de vos codes de secours.',
    digitsThatTheAppNowShows:
      'Les six chiffres qu’affiche l’application. L’activation ferme toutes vos autres sessions.',
    turnItOn: 'Activer',
    cancel: 'Annuler',
    on: 'Activée',
    recoveryCodesLeft: 'Il vous reste {count, plural, one {# code de secours} other {# codes de secours}}.',
    changeYourSecondFactor: 'Modifier la double authentification',
    moveToANewPhone: 'Passer à un nouveau téléphone',
    makeNewRecoveryCodes: 'Créer de nouveaux codes de secours',
    turnItOff: 'Désactiver',
    saveYourRecoveryCodes: 'Conservez vos codes de secours',
    eachSignsYouInOnce:
      'Chacun permet de vous connecter une fois si vous perdez votre téléphone. Gardez-les ailleurs, car ils ne seront plus affichés.',
    recoveryCodes: 'Codes de secours',
    downloadThem: 'Les télécharger',
    enterYourCode: 'Saisissez votre code',
    openYourApp:
      'Ouvrez votre application d’authentification pour terminer la connexion en tant que {email}.',
    lostYourPhone:
      'Téléphone et codes de secours perdus ? Un administrateur peut réinitialiser votre double authentification.',
    startAgain: 'Recommencer',
    pleaseStartAgain: 'Merci de recommencer',
    noLongerWaitingForACode: 'Cette connexion n’attend plus de code.',
    signInAgain: 'Se reconnecter',
  },
  secondFactorProblem: {
    enterTheCode: 'Saisissez le code.',
    chooseWhatToDo: 'Choisissez une action.',
    thatCodeIsNotRight:
      'Ce code est incorrect. Essayez le plus récent et vérifiez l’heure de votre téléphone.',
    enterTheSixDigitsFromYourApp:
      'Saisissez les six chiffres de votre application ou un code de secours non utilisé.',
    thatCodeHasBeenUsed: 'Ce code a déjà été utilisé. Attendez que votre application affiche le suivant.',
    youNoLongerHaveASecondFactor: 'Votre double authentification n’est plus active.',
    theShopsSecretHasChanged:
      'La clé secrète de la boutique a changé : elle ne peut plus vérifier les codes de votre application. Utilisez un code de secours.',
    thatTookTooLong: 'Cela a pris trop de temps. Merci de vous reconnecter.',
    onlyForStaff: 'La double authentification est réservée à l’équipe de la boutique.',
    youHaveASecondFactorAlready: 'Votre double authentification est déjà active.',
    thatSetupIsOver: 'Cette configuration a expiré et rien n’a changé. Merci de recommencer.',
    requiredOfAllStaff: 'Cette boutique impose la double authentification à toute son équipe.',
  },
  invitation: {
    yourInvitation: 'Votre invitation',
    joinTheShopsStaff: 'Rejoindre l’équipe de la boutique',
    isInvitedToRole: 'Le rôle « {role} » est proposé à {email}.',
    chooseAPassword: 'Choisissez un mot de passe',
    accept: 'Accepter',
    acceptAndSignIn: 'Accepter et se connecter',
    youAreSignedInAsEmail:
      'Votre session est ouverte au nom de {email}. Déconnectez-vous, puis rouvrez le lien.',
    itHasBeenUsedOrWithdrawn: 'Il a été utilisé ou retiré, ou il a expiré.',
    askToSendItAgain: 'Demandez à l’auteur de l’invitation de la renvoyer.',
    thatInvitationHasBeenUsed:
      'Cette invitation a été utilisée ou retirée, ou elle a expiré. Merci d’en demander une autre.',
    forAnotherEmail: 'Cette invitation est destinée à une autre adresse e-mail.',
    thisAddressHasAnAccountNow:
      'Un compte existe désormais pour cette adresse. Connectez-vous, puis rouvrez le lien.',
  },
} satisfies Translation<typeof source>;
