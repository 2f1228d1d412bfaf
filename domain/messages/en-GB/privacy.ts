export default {
  privacy: {
    yourData: 'Your data',
    everythingInOneFile: 'Your details, addresses, basket, saved orders and orders, in one file.',
    downloadMyData: 'Download my data',
    deleteYourAccount: 'Delete your account',
    whatGoesAndWhatIsKept:
      'Your details, saved orders and photos go for good. We keep what each order was for, without your name or address. Invoices keep them for as long as tax law requires.',
    iWantToDeleteMyAccount: 'I want to delete my account',
    waitForYourOrderFirst:
      'If you are waiting for an order, wait until it arrives: we would no longer know where to send it.',
    deleteMyAccount: 'Delete my account',
  },
} as const;
