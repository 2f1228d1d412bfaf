import type source from '../en-GB/products';
import type { Translation } from '../translation';

export default {
  product: {
    price: 'Precio',
    quantity: 'Cantidad',
    addToBasket: 'Añadir a la cesta',
    updatePreview: 'Actualizar el precio y la imagen',
    inStock: 'En stock',
    outOfStock: 'Agotado',
    fewLeft: '{count, plural, one {Solo queda #} other {Solo quedan #}}',
    madeToOrder: 'Hecho por encargo',
    sku: 'Ref. {sku}',
    yourDesign: 'Su diseño',
    asDesigned: '{product}, según su diseño',
    enlargeDesign: 'Ampliar su diseño',
    showDesign: 'Mostrar su diseño',
    showPicture: 'Mostrar la imagen {number}',
    shareDesign: 'Compartir este diseño',
    linkCopied: 'Enlace copiado',
    priceBreakdown: 'Desglose del precio',
    priceSoFar: 'Hasta ahora',
    priceEach: 'Precio por unidad',
    ratingCount: '{count, plural, one {# valoración} other {# valoraciones}}',
    about: 'Sobre esta pieza',
  },
} satisfies Translation<typeof source>;
