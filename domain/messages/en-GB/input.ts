export default {
  input: {
    useAtLeast: 'Use at least {count, number} characters.',
    notValid: 'That is not valid.',
    noSuchField: 'There is no field “{name}”.',
    mustBeText: 'This must be text.',
    tooLong: 'Use at most {max} characters.',
    oneLine: 'Use one line of ordinary text.',
    ordinaryText: 'Use ordinary text.',
    enterEmail: 'Enter your e-mail address.',
    notAnEmail: 'Enter an e-mail address such as name@example.com.',
  },
} as const;
