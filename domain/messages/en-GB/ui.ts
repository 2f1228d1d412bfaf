export default {
  forms: {
    checkWhatIsMarked: 'Please check what is marked.',
    fileTooLarge: 'That file is larger than {megabytes} MB. Please send a smaller one.',
    fileTooLargeForServer:
      'That file is larger than this shop’s web server accepts. Please try a smaller one.',
    uploadFailed: 'The upload did not get through. Please try again.',
    unreachable:
      'We could not reach the shop, so that may not have been saved. Please check your connection and try again.',
    busy: 'The shop is busy with other changes, so that did not go through. Please try again in a moment.',
    foreignForm:
      'That was not saved, because this page is not at the shop’s own address. If you run the shop, check SITE_URL.',
    updatedAndReloading: 'The shop has been updated, so this page is reloading.',
    updatedAndNotSaved:
      'The shop has been updated, so that was not saved. Please copy what you typed, and reload the page.',
    updatedAndReloaded:
      'The shop was updated while this page was open, so it has reloaded. What you typed is kept, apart from passwords and files. Please check it and try again.',
    optional: 'Optional',
  },
  ui: {
    copy: 'Copy',
    copied: 'Copied',
    close: 'Close',
    print: 'Print',
    pages: 'Pages',
    previousPage: 'Previous',
    nextPage: 'Next',
    pageOf: 'Page {page} of {pages}',
    noPicture: 'No picture yet',
  },
  errorPages: {
    notFoundTitle: 'Page not found',
    notFoundHeading: 'We cannot find that page',
    notFoundText: 'It may have moved, or the address may be mistyped.',
    goHome: 'Go to the home page',
    faultTitle: 'Something went wrong',
    faultHeading: 'Something went wrong at our end',
    faultText: 'Your basket is safe. Please try again in a moment.',
    tryAgain: 'Try again',
  },
  serverErrors: {
    outdatedFormHeading: 'The shop has just been updated',
    outdatedFormText:
      'That form was opened before the update, so it was not saved. Please go back, where what you typed should still be, and send it again. If you see this twice, reload the form’s page first.',
    tooLargeHeading: 'That is too large to send',
    tooLargeText: 'That file is larger than {megabytes} MB. Please send a smaller one. Nothing was saved.',
    noSuchFile: 'There is no such file.',
    fault: 'Something went wrong at our end. Please try again.',
  },
} as const;
