import type source from '../en-GB/accounts';
import type { Translation } from '../translation';

export default {
  resetPassword: {
    resetYourPassword: 'Passwort zurücksetzen',
    weWillSendALink: 'Wir senden Ihnen einen Link, mit dem Sie ein neues wählen können.',
    sendTheLink: 'Link senden',
    linkIsOnItsWay: 'Wenn es zu dieser Adresse ein Konto gibt, ist ein Link unterwegs.',
    linkExpired: 'Dieser Link wurde schon verwendet oder ist abgelaufen. Sie können einen neuen anfordern.',
    askForAnotherLink:
      'Dieser Link wurde schon verwendet oder ist abgelaufen. Bitte fordern Sie einen neuen an.',
    chooseANewPassword: 'Neues Passwort wählen',
    signsYouOutElsewhere: 'Damit werden Sie auf allen anderen Geräten abgemeldet.',
    newPassword: 'Neues Passwort',
    saveAndSignIn: 'Speichern und anmelden',
  },
  resetMail: {
    subject: 'Passwort zurücksetzen',
    useThisLink:
      'Mit diesem Link können Sie ein neues Passwort wählen. Er gilt einmalig für {minutes, number} Minuten.',
    ignoreIfNotYou: 'Wenn Sie das nicht waren, können Sie diese Nachricht ignorieren.',
    chooseANewPassword: 'Neues Passwort wählen',
  },
} satisfies Translation<typeof source>;
