import type source from '../en-GB/accounts';
import type { Translation } from '../translation';

export default {
  account: {
    account: 'Konto',
    orders: 'Bestellungen',
    saved: 'Gespeichert',
    questions: 'Fragen',
    addresses: 'Adressen',
    settings: 'Einstellungen',
    security: 'Sicherheit',
    admin: 'Verwaltung',
    signOut: 'Abmelden',
    yourOrders: 'Ihre Bestellungen',
    onlyForYou: 'Nur für Sie',
    name: 'Name',
    yourName: 'Ihr Name',
    email: 'E-Mail',
    enterYourName: 'Bitte geben Sie Ihren Namen ein.',
    checkYourEmail: 'Sehen Sie in Ihr Postfach',
    mailWaitsInOutbox:
      'Dieser Shop hat noch keinen Mailserver. Seine E-Mails warten im Postausgang, wo ein Administrator sie lesen kann.',
    thisLinkNoLongerWorks: 'Dieser Link funktioniert nicht mehr',
    thatLinkIsIncomplete: 'Dieser Link ist unvollständig.',
    weCannotAcceptThisFromYou:
      'Wir können dies von Ihnen nicht annehmen. Falls das ein Irrtum ist, rufen Sie uns bitte an.',
    tooManyAttempts:
      'Es gab zu viele Versuche. Bitte versuchen Sie es in {minutes, plural, one {# Minute} other {# Minuten}} erneut.',
  },
  signIn: {
    signIn: 'Anmelden',
    yourOrdersOnAnyDevice:
      'Ihre Bestellungen, gespeicherten Bestellungen und Ihr Warenkorb, auf jedem Gerät.',
    newHereCreateAnAccount: 'Neu hier? <link>Konto erstellen</link>',
    forgottenYourPassword: 'Passwort vergessen?',
    youHaveSignedOut: 'Sie haben sich abgemeldet.',
    yourAccountHasBeenDeleted: 'Ihr Konto wurde gelöscht.',
    or: 'oder',
    continueWithProvider: 'Weiter mit {provider}',
    emailAndPasswordDoNotMatch:
      'E-Mail-Adresse und Passwort passen zu keinem Konto. Falls Sie sich gerade registriert haben, öffnen Sie zuerst den Link, den wir Ihnen gesendet haben.',
    yourPasswordHasJustChanged: 'Ihr Passwort wurde soeben geändert. Bitte melden Sie sich erneut an.',
    providerHasNotVerifiedEmail:
      'Dieser Anbieter hat Ihre E-Mail-Adresse nicht bestätigt, daher können wir sie nicht verwenden. Bestätigen Sie sie dort oder melden Sie sich mit einem Passwort an.',
    providerDidNotAnswer:
      'Die Anmeldung beim Anbieter ist fehlgeschlagen. Bitte versuchen Sie es erneut oder melden Sie sich mit einem Passwort an.',
    cancelledOrTookTooLong:
      'Die Anmeldung wurde abgebrochen oder hat zu lange gedauert. Bitte versuchen Sie es erneut.',
    tooManyAttempts: 'Es gab zu viele Versuche. Bitte versuchen Sie es in einer Stunde erneut.',
  },
  register: {
    createAnAccount: 'Konto erstellen',
    saveYourDesigns:
      'Speichern Sie Ihre Entwürfe und bestellen Sie sie erneut. Frühere Bestellungen mit Ihrer E-Mail-Adresse finden Sie dort ebenfalls.',
    haveOneAlreadySignIn: 'Sie haben schon ein Konto? <link>Anmelden</link>',
    createAccount: 'Konto erstellen',
    weHaveSentAMessageTo:
      'Wir haben eine Nachricht an <email></email> gesendet. Öffnen Sie zum Abschluss den Link darin.',
    confirmYourAddress: 'Adresse bestätigen',
    enterThePasswordYouChose: 'Geben Sie das Passwort ein, das Sie für {email} gewählt haben.',
    confirmAndSignIn: 'Bestätigen und anmelden',
    needANewLink: 'Sie brauchen einen neuen Link? <link>Erneut registrieren</link>',
    itHasBeenUsed: 'Er wurde bereits verwendet oder ist abgelaufen.',
    linkExpired:
      'Dieser Link wurde bereits verwendet oder ist abgelaufen. Bitte melden Sie sich an oder registrieren Sie sich erneut.',
    notThePasswordYouChose: 'Das ist nicht das Passwort, mit dem Sie sich registriert haben.',
  },
  password: {
    password: 'Passwort',
    yourPassword: 'Ihr Passwort',
    currentPassword: 'Aktuelles Passwort',
    newPassword: 'Neues Passwort',
    atLeastCharacters:
      'Mindestens {count, number} Zeichen. Gut eignen sich ein paar Wörter ohne Zusammenhang.',
    enterYourPassword: 'Bitte geben Sie Ihr Passwort ein.',
    thatIsNotYourPassword: 'Das ist nicht Ihr Passwort.',
    firstSignInAgain: 'Bitte melden Sie sich zuerst erneut an, damit wir sicher sind, dass Sie es sind.',
    firstSetAPassword:
      'Damit wir sicher sind, dass Sie es sind, <link>legen Sie zuerst per E-Mail ein Passwort fest</link>.',
    firstSignInOrSetAPassword:
      'Damit wir sicher sind, dass Sie es sind, melden Sie sich zuerst erneut an oder <link>legen Sie per E-Mail ein Passwort fest</link>.',
    changeYourPassword: 'Passwort ändern',
    changePassword: 'Passwort ändern',
    setAPassword: 'Passwort festlegen',
    setPassword: 'Passwort festlegen',
    signsYouOutElsewhere: 'Dadurch werden Sie auf allen anderen Geräten abgemeldet.',
    yourPasswordIsChanged: 'Ihr Passwort wurde geändert, und Ihre anderen Geräte sind abgemeldet.',
  },
  addressBook: {
    yourAddresses: 'Ihre Adressen',
    noAddressesYet: 'Noch keine Adressen. Fügen Sie eine hinzu, dann steht sie an der Kasse bereit.',
    edit: 'Bearbeiten',
    saveChanges: 'Änderungen speichern',
    remove: 'Entfernen',
    addAnAddress: 'Adresse hinzufügen',
    addAddress: 'Adresse hinzufügen',
    theAddressIsSaved: 'Die Adresse wurde gespeichert.',
    holdsAtMost: 'Ein Adressbuch fasst höchstens {count, number} Adressen.',
    noLongerInYourBook: 'Diese Adresse steht nicht mehr in Ihrem Adressbuch.',
  },

  resetPassword: {
    resetYourPassword: 'Passwort zurücksetzen',
    weWillSendALink: 'Wir senden Ihnen einen Link, mit dem Sie ein neues wählen können.',
    sendTheLink: 'Link senden',
    linkIsOnItsWay: 'Wenn es zu dieser Adresse ein Konto gibt, ist ein Link unterwegs.',
    linkExpired: 'Dieser Link wurde schon verwendet oder ist abgelaufen. Sie können einen neuen anfordern.',
    askForAnotherLink:
      'Dieser Link wurde schon verwendet oder ist abgelaufen. Bitte fordern Sie einen neuen an.',
    chooseANewPassword: 'Neues Passwort wählen',
    saveAndSignIn: 'Speichern und anmelden',
  },
  resetMail: {
    subject: 'Passwort zurücksetzen',
    useThisLink:
      'Mit diesem Link können Sie ein neues Passwort wählen. Er gilt einmalig für {minutes, number} Minuten.',
    chooseANewPassword: 'Neues Passwort wählen',
  },
} satisfies Translation<typeof source>;
