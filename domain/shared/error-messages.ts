/** What the error pages say, with JavaScript or without. */
export const errorMessages = {
  notFound: {
    heading: 'We cannot find that page',
    text: 'It may have moved, or the address may be mistyped.',
  },
  fault: {
    heading: 'Something went wrong at our end',
    text: 'Your basket is safe. Please try again in a moment.',
  },
  foreignForm: {
    text: 'That was not saved, because this page is not at the shop’s own address. If you run the shop, check SITE_URL.',
  },
  outdatedForm: {
    heading: 'The shop has just been updated',
    text: 'That form was opened before the update, so it was not saved. Please go back, where what you typed should still be, and send it again. If you see this twice, reload the form’s page first.',
  },
};
