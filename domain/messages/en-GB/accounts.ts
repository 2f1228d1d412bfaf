export default {
  resetPassword: {
    resetYourPassword: 'Reset your password',
    weWillSendALink: 'We will send you a link to choose a new one.',
    sendTheLink: 'Send the link',
    linkIsOnItsWay: 'If that address has an account, a link is on its way.',
    linkExpired: 'That link has been used or has expired. You can ask for another.',
    askForAnotherLink: 'That link has been used or has expired. Please ask for another.',
    chooseANewPassword: 'Choose a new password',
    signsYouOutElsewhere: 'This signs you out on every other device.',
    newPassword: 'New password',
    saveAndSignIn: 'Save and sign in',
  },
  resetMail: {
    subject: 'Reset your password',
    useThisLink: 'Use this link to choose a new password. It works once, for {minutes, number} minutes.',
    ignoreIfNotYou: 'If this was not you, you can ignore this message.',
    chooseANewPassword: 'Choose a new password',
  },
} as const;
