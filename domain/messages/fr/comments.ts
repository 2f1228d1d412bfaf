import type source from '../en-GB/comments';
import type { Translation } from '../translation';

export default {
  comments: {
    comments: 'Commentaires',
    thereAreNoneYet: 'Il n’y en a pas encore.',
    yourName: 'Votre nom',
    yourComment: 'Votre commentaire',
    sendComment: 'Envoyer le commentaire',
    isPublished: 'Merci. Votre commentaire est publié.',
    willAppearOnceRead: 'Merci. Votre commentaire apparaîtra une fois que nous l’aurons lu.',
    writeYourComment: 'Écrivez votre commentaire.',
    thatIsNoLongerThere: 'Cet élément n’existe plus.',
    thisIsClosedToComments: 'Les commentaires sont fermés.',
  },
  ratings: {
    ratings: 'Notes',
    reviews: 'Avis',
    averageFromRatings: '{average, number} pour {count, plural, one {# note} other {# notes}}',
    outOfFive: '{stars, number} sur 5',
    stars: '{count, plural, one {# étoile} other {# étoiles}}',
    noOneHasRatedThisYet: 'Personne n’a encore donné de note.',
    verifiedBuyer: 'Achat vérifié',
    rateThis: 'Donner une note',
    changeYourRating: 'Modifier votre note',
    signInToRateThis: 'Se connecter pour donner une note',
    yourRating: 'Votre note',
    yourReview: 'Votre avis',
    sendRating: 'Envoyer la note',
    isPublished: 'Merci. Votre note est publiée.',
    willAppearOnceRead: 'Merci. Votre avis apparaîtra une fois que nous l’aurons lu.',
    chooseFromOneToFiveStars: 'Choisissez de une à cinq étoiles.',
    thisIsClosedToRatings: 'Les notes sont fermées.',
  },
} satisfies Translation<typeof source>;
