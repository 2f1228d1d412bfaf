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
  requests: {
    noSuchRoute: 'The API has no such route.',
    crossSite: 'Requests from other sites are refused.',
    bodyTooLarge: 'The body is larger than {kilobytes} KB.',
    notJson: 'The body is not JSON.',
    nestedTooDeep: 'The body is nested more than {depth} deep.',
    notACountry: 'Give the country by its two-letter code.',
    notOptions: 'Options must be an object of keys and values.',
    noProduct: 'Give the path of a product.',
  },
} as const;
