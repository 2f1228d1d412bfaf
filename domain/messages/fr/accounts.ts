import type source from '../en-GB/accounts';
import type { Translation } from '../translation';

export default {
  resetPassword: {
    resetYourPassword: 'Réinitialiser votre mot de passe',
    weWillSendALink: 'Nous vous enverrons un lien pour en choisir un nouveau.',
    sendTheLink: 'Envoyer le lien',
    linkIsOnItsWay: 'Si un compte correspond à cette adresse, un lien vous a été envoyé.',
    linkExpired: 'Ce lien a déjà été utilisé ou a expiré. Vous pouvez en demander un autre.',
    askForAnotherLink: 'Ce lien a déjà été utilisé ou a expiré. Veuillez en demander un autre.',
    chooseANewPassword: 'Choisir un nouveau mot de passe',
    signsYouOutElsewhere: 'Cela vous déconnecte de tous vos autres appareils.',
    newPassword: 'Nouveau mot de passe',
    saveAndSignIn: 'Enregistrer et se connecter',
  },
  resetMail: {
    subject: 'Réinitialisez votre mot de passe',
    useThisLink:
      'Utilisez ce lien pour choisir un nouveau mot de passe. Il est valable une seule fois, pendant {minutes, number} minutes.',
    ignoreIfNotYou: 'Si vous n’êtes pas à l’origine de cette demande, vous pouvez ignorer ce message.',
    chooseANewPassword: 'Choisir un nouveau mot de passe',
  },
} satisfies Translation<typeof source>;
