import type source from '../en-GB/customers';
import type { Translation } from '../translation';

export default {
  organisation: {
    yourOrganisation: 'Su organización',
    sharedSavedOrders: 'Pedidos guardados compartidos',
    noSavedOrdersAreSharedHereYet:
      'Aún no se ha compartido ningún pedido guardado. Abra uno de <link>los suyos</link> para compartirlo con su equipo.',
    sharedByName: 'Compartido por {name}',
    noticeboard: 'Tablón',
    whoCanReadThis: 'Su equipo y el taller pueden leerlo.',
    writeToYourColleagues: 'Escriba a su equipo',
    members: 'Miembros',
    askUsToAddOrRemoveSomeone: '<link>Escríbanos</link> para añadir o quitar a alguien.',
    seeWhatColleaguesShared: 'Vea también <link>lo que ha compartido su equipo de {name}</link>.',
  },
  timeline: {
    timeline: 'Actividad',
    nothingHereYet: 'Aún no hay nada.',
    older: 'Anteriores',
    someoneWhoHasLeft: 'Alguien que ya no está',
    youDid:
      '<who>{name}</who> {type, select, image {publicó una imagen} link {compartió un enlace} video {compartió un vídeo} order {hizo un pedido} review {escribió una reseña} ticket {hizo una consulta} other {escribió}}',
    someoneDid:
      '<who>{name}</who> {type, select, image {publicó una imagen} link {compartió un enlace} video {compartió un vídeo} order {hizo un pedido} review {escribió una reseña} ticket {hizo una consulta} other {escribió}}',
    onWhose: 'en <who>{name}</who>',
    thePictureThatWasPosted: 'La imagen publicada',
    watchOnSite: 'Ver en {site}',
    delete: 'Eliminar',
    yesDeleteIt: 'Sí, eliminar',
    addALink: 'Añadir un enlace, un vídeo o una imagen',
    webAddress: 'Dirección web',
    picture: 'Imagen',
    post: 'Publicar',
    enterAWebAddress: 'Escriba una dirección web como https://example.com/page.',
    writeSomething: 'Escriba algo o añada un enlace o una imagen.',
    postTheLinkAndThePictureSeparately: 'Publique el enlace y la imagen por separado.',
    youCannotPostThere: 'No puede publicar ahí.',
    you: 'Usted',
  },
} satisfies Translation<typeof source>;
