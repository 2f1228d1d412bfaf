export default {
  organisation: {
    yourOrganisation: 'Your organisation',
    sharedSavedOrders: 'Shared saved orders',
    noSavedOrdersAreSharedHereYet:
      'No saved orders are shared here yet. Open one of <link>yours</link> to share it with your colleagues.',
    sharedByName: 'Shared by {name}',
    noticeboard: 'Noticeboard',
    whoCanReadThis: 'Your colleagues and the workshop can read this.',
    writeToYourColleagues: 'Write to your colleagues',
    members: 'Members',
    askUsToAddOrRemoveSomeone: '<link>Ask us</link> to add or remove someone.',
    seeWhatColleaguesShared: 'See also <link>what your colleagues at {name} have shared</link>.',
  },
  timeline: {
    timeline: 'Timeline',
    nothingHereYet: 'Nothing here yet.',
    older: 'Older',
    someoneWhoHasLeft: 'Someone who has left',
    youDid:
      '<who>{name}</who> {type, select, image {posted a picture} link {shared a link} video {shared a video} order {placed an order} review {wrote a review} ticket {asked a question} other {wrote}}',
    someoneDid:
      '<who>{name}</who> {type, select, image {posted a picture} link {shared a link} video {shared a video} order {placed an order} review {wrote a review} ticket {asked a question} other {wrote}}',
    onWhose: 'on <who>{name}</who>',
    thePictureThatWasPosted: 'The picture that was posted',
    watchOnSite: 'Watch on {site}',
    delete: 'Delete',
    yesDeleteIt: 'Yes, delete it',
    addALink: 'Add a link, a video or a picture',
    webAddress: 'Web address',
    picture: 'Picture',
    post: 'Post',
    enterAWebAddress: 'Enter a web address such as https://example.com/page.',
    writeSomething: 'Write something, or add a link or a picture.',
    postTheLinkAndThePictureSeparately: 'Post the link and the picture separately.',
    youCannotPostThere: 'You cannot post there.',
    you: 'You',
  },
} as const;
