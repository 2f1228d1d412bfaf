import type source from '../en-GB/basket';
import type { Translation } from '../translation';

export default {
  basket: {
    heading: 'Su cesta',
    empty: 'Su cesta está vacía',
    emptyAdvice: 'Elija algo y hágalo suyo. Después podrá cambiar aquí cualquier detalle.',
    currencyChanged:
      'Nuestros precios han pasado de {from} a {to} desde su última visita. Revíselos a continuación.',
    browse: 'Explorar la tienda',
    added: 'Añadido a su cesta.',
    picture: '{product}, según su diseño',
    saving: 'Guardando',
    change: 'Cambiar',
    save: 'Guardar',
    cancel: 'Cancelar',
    unsaved: 'Guarde o cancele este cambio antes de continuar.',
    accept: 'Aceptar',
    remove: 'Quitar',
    removed: 'Se ha quitado {product}.',
    undo: 'Deshacer',
    duplicate: 'Duplicar',
    duplicateAdvice: 'Cambie lo que deba ser distinto. Una copia exacta aumenta la cantidad.',
    addCopy: 'Añadir la copia',
    quantity: 'Cantidad',
    oneMore: 'Uno más',
    oneFewer: 'Uno menos',
    update: 'Actualizar',
    summary: 'Resumen',
    deliveryEstimated: 'Envío estimado para {country}.',
    deliveryAtCheckout: 'Los gastos de envío se calculan al tramitar el pedido.',
    taxAtCheckout: '{tax}: el importe depende de su dirección y se calcula al tramitar el pedido.',
    mergedNeedsChange:
      'Ha iniciado sesión y hemos unido esta cesta con la de su cuenta. Hace falta un cambio antes de tramitar el pedido.',
    mendFirst: 'Corrija lo que está marcado en su cesta antes de tramitar el pedido.',
    seeWhatToMend: 'Ver qué corregir',
    checkOut: 'Tramitar pedido',
    continueShopping: 'Seguir comprando',
  },
  unfinishedOrder: {
    notice:
      'El pedido {number} está pendiente de su pago con tarjeta. <link>Páguelo o devuélvalo a su cesta</link>.',
  },
  basketEdits: {
    linesJoined: 'Había dos líneas iguales de {product} y se han unido en una.',
    notForSale: 'Ese producto no está a la venta.',
    lineGone: 'Ese artículo ya no está.',
    notAQuantity: 'La cantidad debe ser un número entero de 1 a {max}.',
    tooManyLines: 'Una cesta admite como máximo {max} líneas.',
    tooManyOfOne: 'Una cesta admite como máximo {max} unidades de un mismo artículo.',
    notAnEdit: 'Esa acción no es posible en la cesta.',
    nothingPicked: 'Marque al menos un artículo para volver a pedirlo.',
    pickedLineGone: 'Uno de esos artículos ya no está. Recargue la página.',
  },
  drift: {
    noLongerSold: '{product} ya no está a la venta.',
    outOfStock: 'No quedan existencias de {product}.',
    versionOutOfStock: 'Esta versión de {product} está agotada.',
    tooFew: 'De {product} solo {left, plural, one {queda #} other {quedan #}}, y ha pedido {asked}.',
    tooFewOfVersion:
      'De esta versión de {product} solo {left, plural, one {queda #} other {quedan #}}, y ha pedido {asked}.',
    renamed: '«{from}» ahora se llama «{to}».',
    baseRepriced: 'El precio base ha {direction, select, up {subido} other {bajado}} de {from} a {to}.',
    optionRepriced:
      'El precio de {option} ({value}) ha {direction, select, up {subido} other {bajado}} de {from} a {to}.',
    optionAdded: '«{option}» es una opción nueva, con el valor {value}.',
    optionAddedAtPrice: '«{option}» es una opción nueva, con el valor {value} por {price}.',
    optionRetired: 'La opción {option} ({value}) ya no se ofrece y se ha quitado.',
  },
} satisfies Translation<typeof source>;
