import type source from '../en-GB/security';
import type { Translation } from '../translation';

export default {
  signIns: {
    whereYouAreSignedIn: 'Wo Sie angemeldet sind',
    endAnyYouDoNotRecognise:
      'Wenn Sie eine Anmeldung nicht kennen, beenden Sie sie und ändern Sie Ihr Passwort.',
    signIns: 'Anmeldungen',
    browserOnSystem: '{browser} unter {system}',
    unknownBrowser: 'Unbekannter Browser',
    thisOne: 'Diese',
    startedTime: 'Angemeldet: {time}',
    lastSeenTime: 'Zuletzt aktiv: {time}',
    lastSeenNow: 'Gerade aktiv',
    end: 'Beenden',
    endAllTheOthers: 'Alle anderen beenden',
    thatSignInHasEnded: 'Diese Anmeldung wurde beendet.',
    youAreSignedOutEverywhereElse: 'Sie sind überall sonst abgemeldet.',
  },
  linkedAccounts: {
    linkedAccounts: 'Verknüpfte Konten',
    youCanSignInWithThese:
      'Mit diesen Konten können Sie sich anmelden. Ein getrenntes Konto wird wieder verknüpft, wenn es sich mit Ihrer E-Mail-Adresse anmeldet.',
    linkedTime: 'Verknüpft: {time}',
    unlink: 'Trennen',
    thatIsNoLongerLinked: 'Dieses Konto ist nicht mehr verknüpft.',
    yourOnlyWayToSignIn:
      'Dies ist Ihre einzige Möglichkeit, sich anzumelden. Legen Sie zuerst in den Einstellungen ein Passwort fest.',
  },
  secondFactor: {
    secondFactor: 'Zweiter Faktor',
    aStolenPasswordIsNotEnough:
      'Bei der Anmeldung wird zusätzlich ein Code aus einer App auf Ihrem Handy abgefragt. Ein gestohlenes Passwort reicht dann nicht aus.',
    requiredOfStaff:
      'Dieser Shop verlangt von seinem Team einen zweiten Faktor. Richten Sie Ihren ein, um die Verwaltung zu nutzen.',
    setItUp: 'Einrichten',
    qrCode: 'QR-Code für Ihre Authenticator-App',
    scanThisWithAnAuthenticatorApp:
      'Scannen Sie diesen Code mit einer Authenticator-App, etwa Google Authenticator oder Ihrem Passwortmanager.',
    orTypeThisKeyIntoTheApp: 'Oder geben Sie diesen Schlüssel in die App ein:',
    code: 'Code',
    theSixDigitsFromYourApp: 'Die sechs Ziffern aus Ihrer App oder einer Ihrer Wiederherstellungscodes.',
    digitsThatTheAppNowShows:
      'Die sechs Ziffern, die die App jetzt anzeigt. Beim Aktivieren werden Sie überall sonst abgemeldet.',
    turnItOn: 'Aktivieren',
    cancel: 'Abbrechen',
    on: 'Aktiv',
    recoveryCodesLeft:
      'Sie haben noch {count, plural, one {# Wiederherstellungscode} other {# Wiederherstellungscodes}}.',
    changeYourSecondFactor: 'Zweiten Faktor ändern',
    moveToANewPhone: 'Auf ein neues Handy umziehen',
    makeNewRecoveryCodes: 'Neue Wiederherstellungscodes erstellen',
    turnItOff: 'Deaktivieren',
    saveYourRecoveryCodes: 'Sichern Sie Ihre Wiederherstellungscodes',
    eachSignsYouInOnce:
      'Mit jedem Code können Sie sich einmal anmelden, falls Sie Ihr Handy verlieren. Bewahren Sie sie an einem anderen Ort auf, denn sie werden nicht noch einmal angezeigt.',
    recoveryCodes: 'Wiederherstellungscodes',
    downloadThem: 'Herunterladen',
    enterYourCode: 'Code eingeben',
    openYourApp: 'Öffnen Sie Ihre Authenticator-App, um die Anmeldung als {email} abzuschließen.',
    lostYourPhone:
      'Handy und Wiederherstellungscodes verloren? Ein Administrator kann Ihren zweiten Faktor zurücksetzen.',
    startAgain: 'Von vorn beginnen',
    pleaseStartAgain: 'Bitte beginnen Sie von vorn',
    noLongerWaitingForACode: 'Diese Anmeldung wartet nicht mehr auf einen Code.',
    signInAgain: 'Erneut anmelden',
  },
  secondFactorProblem: {
    enterTheCode: 'Bitte geben Sie den Code ein.',
    chooseWhatToDo: 'Bitte wählen Sie eine Aktion.',
    thatCodeIsNotRight:
      'Dieser Code stimmt nicht. Versuchen Sie den neuesten und prüfen Sie die Uhrzeit Ihres Handys.',
    enterTheSixDigitsFromYourApp:
      'Geben Sie die sechs Ziffern aus Ihrer App oder einen unbenutzten Wiederherstellungscode ein.',
    thatCodeHasBeenUsed: 'Dieser Code wurde schon verwendet. Warten Sie, bis Ihre App den nächsten anzeigt.',
    youNoLongerHaveASecondFactor: 'Sie haben keinen zweiten Faktor mehr.',
    theShopsSecretHasChanged:
      'Der geheime Schlüssel des Shops hat sich geändert, daher kann er die Codes Ihrer App nicht prüfen. Verwenden Sie einen Wiederherstellungscode.',
    thatTookTooLong: 'Das hat zu lange gedauert. Bitte melden Sie sich erneut an.',
    onlyForStaff: 'Der zweite Faktor ist dem Team des Shops vorbehalten.',
    youHaveASecondFactorAlready: 'Sie haben bereits einen zweiten Faktor.',
    thatSetupIsOver:
      'Diese Einrichtung ist abgelaufen, daher hat sich nichts geändert. Bitte beginnen Sie von vorn.',
    requiredOfAllStaff: 'Dieser Shop verlangt von seinem ganzen Team einen zweiten Faktor.',
  },
  invitation: {
    yourInvitation: 'Ihre Einladung',
    joinTheShopsStaff: 'Dem Team des Shops beitreten',
    isInvitedToRole: '{email} ist für die Rolle „{role}“ eingeladen.',
    chooseAPassword: 'Passwort wählen',
    accept: 'Annehmen',
    acceptAndSignIn: 'Annehmen und anmelden',
    youAreSignedInAsEmail:
      'Sie sind als {email} angemeldet. Melden Sie sich ab und öffnen Sie den Link dann erneut.',
    itHasBeenUsedOrWithdrawn: 'Er wurde bereits verwendet, zurückgezogen oder ist abgelaufen.',
    askToSendItAgain: 'Bitten Sie die Person, die Sie eingeladen hat, ihn erneut zu senden.',
    thatInvitationHasBeenUsed:
      'Diese Einladung wurde bereits verwendet, zurückgezogen oder ist abgelaufen. Bitte fordern Sie eine neue an.',
    forAnotherEmail: 'Diese Einladung gilt für eine andere E-Mail-Adresse.',
    thisAddressHasAnAccountNow:
      'Zu dieser Adresse gibt es inzwischen ein Konto. Melden Sie sich an und öffnen Sie den Link erneut.',
  },
} satisfies Translation<typeof source>;
