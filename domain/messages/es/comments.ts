import type source from '../en-GB/comments';
import type { Translation } from '../translation';

export default {
  comments: {
    comments: 'Comentarios',
    thereAreNoneYet: 'Aún no hay ninguno.',
    yourName: 'Su nombre',
    yourComment: 'Su comentario',
    sendComment: 'Enviar comentario',
    isPublished: 'Gracias. Su comentario se ha publicado.',
    willAppearOnceRead: 'Gracias. Su comentario aparecerá cuando lo hayamos leído.',
    writeYourComment: 'Escriba su comentario.',
    thatIsNoLongerThere: 'Eso ya no existe.',
    thisIsClosedToComments: 'Los comentarios están cerrados.',
  },
  ratings: {
    ratings: 'Valoraciones',
    reviews: 'Reseñas',
    averageFromRatings: '{average, number} de {count, plural, one {# valoración} other {# valoraciones}}',
    outOfFive: '{stars, number} de 5',
    stars: '{count, plural, one {# estrella} other {# estrellas}}',
    noOneHasRatedThisYet: 'Nadie lo ha valorado todavía.',
    verifiedBuyer: 'Compra verificada',
    rateThis: 'Valorar',
    changeYourRating: 'Cambiar su valoración',
    signInToRateThis: 'Inicie sesión para valorar',
    yourRating: 'Su valoración',
    yourReview: 'Su reseña',
    sendRating: 'Enviar valoración',
    isPublished: 'Gracias. Su valoración se ha publicado.',
    willAppearOnceRead: 'Gracias. Su valoración aparecerá cuando la hayamos leído.',
    chooseFromOneToFiveStars: 'Elija de una a cinco estrellas.',
    thisIsClosedToRatings: 'Las valoraciones están cerradas.',
  },
} satisfies Translation<typeof source>;
