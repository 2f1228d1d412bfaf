import type source from '../en-GB/comments';
import type { Translation } from '../translation';

export default {
  comments: {
    comments: 'Kommentare',
    thereAreNoneYet: 'Es gibt noch keine.',
    yourName: 'Ihr Name',
    yourComment: 'Ihr Kommentar',
    sendComment: 'Kommentar senden',
    isPublished: 'Vielen Dank. Ihr Kommentar ist veröffentlicht.',
    willAppearOnceRead: 'Vielen Dank. Ihr Kommentar erscheint, sobald wir ihn gelesen haben.',
    writeYourComment: 'Bitte schreiben Sie Ihren Kommentar.',
    thatIsNoLongerThere: 'Das gibt es nicht mehr.',
    thisIsClosedToComments: 'Kommentare sind hier geschlossen.',
  },
  ratings: {
    ratings: 'Bewertungen',
    reviews: 'Bewertungen',
    averageFromRatings: '{average, number} aus {count, plural, one {# Bewertung} other {# Bewertungen}}',
    outOfFive: '{stars, number} von 5',
    stars: '{count, plural, one {# Stern} other {# Sterne}}',
    noOneHasRatedThisYet: 'Noch keine Bewertungen.',
    verifiedBuyer: 'Verifizierter Kauf',
    rateThis: 'Bewerten',
    changeYourRating: 'Bewertung ändern',
    signInToRateThis: 'Zum Bewerten anmelden',
    yourRating: 'Ihre Bewertung',
    yourReview: 'Ihre Rezension',
    sendRating: 'Bewertung senden',
    isPublished: 'Vielen Dank. Ihre Bewertung ist veröffentlicht.',
    willAppearOnceRead: 'Vielen Dank. Ihre Bewertung erscheint, sobald wir sie gelesen haben.',
    chooseFromOneToFiveStars: 'Bitte wählen Sie einen bis fünf Sterne.',
    thisIsClosedToRatings: 'Bewertungen sind hier geschlossen.',
  },
} satisfies Translation<typeof source>;
