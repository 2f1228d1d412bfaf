import type source from '../en-GB/customers';
import type { Translation } from '../translation';

export default {
  organisation: {
    yourOrganisation: 'Ihre Organisation',
    sharedSavedOrders: 'Geteilte gespeicherte Bestellungen',
    noSavedOrdersAreSharedHereYet:
      'Hier wurde noch keine gespeicherte Bestellung geteilt. Öffnen Sie <link>eine von Ihren</link>, um sie mit Ihrem Team zu teilen.',
    sharedByName: 'Geteilt von {name}',
    noticeboard: 'Pinnwand',
    whoCanReadThis: 'Ihr Team und die Werkstatt können dies lesen.',
    writeToYourColleagues: 'Nachricht an Ihr Team',
    members: 'Mitglieder',
    askUsToAddOrRemoveSomeone: '<link>Schreiben Sie uns</link>, um jemanden hinzuzufügen oder zu entfernen.',
    seeWhatColleaguesShared: 'Sehen Sie auch, <link>was Ihr Team bei {name} geteilt hat</link>.',
  },
  timeline: {
    timeline: 'Verlauf',
    nothingHereYet: 'Hier steht noch nichts.',
    older: 'Ältere',
    someoneWhoHasLeft: 'Ein ehemaliges Mitglied',
    youDid:
      '<who>{name}</who> haben {type, select, image {ein Bild gepostet} link {einen Link geteilt} video {ein Video geteilt} order {bestellt} review {eine Bewertung geschrieben} ticket {eine Frage gestellt} other {geschrieben}}',
    someoneDid:
      '<who>{name}</who> hat {type, select, image {ein Bild gepostet} link {einen Link geteilt} video {ein Video geteilt} order {bestellt} review {eine Bewertung geschrieben} ticket {eine Frage gestellt} other {geschrieben}}',
    onWhose: 'bei <who>{name}</who>',
    thePictureThatWasPosted: 'Das gepostete Bild',
    watchOnSite: 'Auf {site} ansehen',
    delete: 'Löschen',
    yesDeleteIt: 'Ja, löschen',
    addALink: 'Link, Video oder Bild hinzufügen',
    webAddress: 'Webadresse',
    picture: 'Bild',
    post: 'Posten',
    enterAWebAddress: 'Geben Sie eine Webadresse wie https://example.com/page ein.',
    writeSomething: 'Schreiben Sie etwas oder fügen Sie einen Link oder ein Bild hinzu.',
    postTheLinkAndThePictureSeparately: 'Bitte posten Sie Link und Bild getrennt.',
    youCannotPostThere: 'Dort können Sie nichts posten.',
    you: 'Sie',
  },
} satisfies Translation<typeof source>;
