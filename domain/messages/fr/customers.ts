import type source from '../en-GB/customers';
import type { Translation } from '../translation';

export default {
  organisation: {
    yourOrganisation: 'Votre organisation',
    sharedSavedOrders: 'Commandes enregistrées partagées',
    noSavedOrdersAreSharedHereYet:
      'Aucune commande enregistrée n’est encore partagée ici. Ouvrez l’une des <link>vôtres</link> pour la partager avec vos collègues.',
    sharedByName: 'Partagée par {name}',
    noticeboard: 'Tableau d’affichage',
    whoCanReadThis: 'Vos collègues et l’atelier peuvent le lire.',
    writeToYourColleagues: 'Écrire à vos collègues',
    members: 'Membres',
    askUsToAddOrRemoveSomeone: '<link>Contactez-nous</link> pour ajouter ou retirer quelqu’un.',
    seeWhatColleaguesShared: 'Voyez aussi <link>ce que vos collègues chez {name} ont partagé</link>.',
  },
  timeline: {
    timeline: 'Fil d’activité',
    nothingHereYet: 'Rien pour l’instant.',
    older: 'Plus anciens',
    someoneWhoHasLeft: 'Un ancien membre',
    youDid:
      '<who>{name}</who> avez {type, select, image {publié une image} link {partagé un lien} video {partagé une vidéo} order {passé une commande} review {écrit un avis} ticket {posé une question} other {écrit}}',
    someoneDid:
      '<who>{name}</who> a {type, select, image {publié une image} link {partagé un lien} video {partagé une vidéo} order {passé une commande} review {écrit un avis} ticket {posé une question} other {écrit}}',
    onWhose: 'chez <who>{name}</who>',
    thePictureThatWasPosted: 'L’image publiée',
    watchOnSite: 'Regarder sur {site}',
    delete: 'Supprimer',
    yesDeleteIt: 'Oui, supprimer',
    addALink: 'Ajouter un lien, une vidéo ou une image',
    webAddress: 'Adresse web',
    picture: 'Image',
    post: 'Publier',
    enterAWebAddress: 'Saisissez une adresse web comme https://example.com/page.',
    writeSomething: 'Écrivez quelque chose, ou ajoutez un lien ou une image.',
    postTheLinkAndThePictureSeparately: 'Publiez le lien et l’image séparément.',
    youCannotPostThere: 'Vous ne pouvez pas publier ici.',
    you: 'Vous',
  },
} satisfies Translation<typeof source>;
