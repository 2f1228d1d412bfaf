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
};
