import type source from '../en-GB/ui';
import type { Translation } from '../translation';

export default {
  forms: {
    checkWhatIsMarked: 'Revise los campos marcados.',
    fileTooLarge: 'El archivo ocupa más de {megabytes} MB. Envíe uno más pequeño.',
    fileTooLargeForServer:
      'El archivo es demasiado grande para el servidor de la tienda. Pruebe con uno más pequeño.',
    uploadFailed: 'No se ha podido subir el archivo. Inténtelo de nuevo.',
    unreachable:
      'No hemos podido conectar con la tienda, así que es posible que no se haya guardado. Compruebe su conexión e inténtelo de nuevo.',
    busy: 'La tienda está procesando otros cambios y la operación no se ha completado. Inténtelo de nuevo en un momento.',
    foreignForm:
      'No se ha guardado, porque esta página no está en la dirección de la tienda. Si usted gestiona la tienda, compruebe SITE_URL.',
    updatedAndReloading: 'La tienda se ha actualizado y la página se está recargando.',
    updatedAndNotSaved:
      'La tienda se ha actualizado y no se ha guardado nada. Copie lo que ha escrito y recargue la página.',
    updatedAndReloaded:
      'La tienda se ha actualizado con esta página abierta, por lo que se ha recargado. Se conserva lo que escribió, salvo contraseñas y archivos. Revíselo e inténtelo de nuevo.',
    optional: 'Opcional',
  },
  ui: {
    copy: 'Copiar',
    copied: 'Copiado',
    close: 'Cerrar',
    print: 'Imprimir',
    pages: 'Páginas',
    previousPage: 'Anterior',
    nextPage: 'Siguiente',
    pageOf: 'Página {page} de {pages}',
    noPicture: 'Aún no hay imagen',
  },
  errorPages: {
    notFoundTitle: 'Página no encontrada',
    notFoundHeading: 'No encontramos esa página',
    notFoundText: 'Puede que se haya movido o que la dirección esté mal escrita.',
    goHome: 'Ir a la página de inicio',
    faultTitle: 'Algo ha salido mal',
    faultHeading: 'Algo ha fallado por nuestra parte',
    faultText: 'Su cesta sigue intacta. Inténtelo de nuevo en un momento.',
    tryAgain: 'Reintentar',
  },
  serverErrors: {
    outdatedFormHeading: 'La tienda se acaba de actualizar',
    outdatedFormText:
      'El formulario se abrió antes de la actualización y no se ha guardado. Vuelva atrás, donde debería seguir lo que escribió, y envíelo de nuevo. Si vuelve a ver este aviso, recargue antes la página del formulario.',
    tooLargeHeading: 'Es demasiado grande para enviarlo',
    tooLargeText: 'El archivo ocupa más de {megabytes} MB. Envíe uno más pequeño. No se ha guardado nada.',
    noSuchFile: 'Ese archivo no existe.',
    fault: 'Algo ha fallado por nuestra parte. Inténtelo de nuevo.',
  },
} satisfies Translation<typeof source>;
