import type source from '../en-GB/layout';
import type { Translation } from '../translation';

export default {
  layout: {
    skipToContent: 'Saltar al contenido',
    mainMenu: 'Menú principal',
    menu: 'Menú',
    more: 'Más',
    shopAll: 'Todos los productos',
    yourAccount: 'Su cuenta',
    basket: 'Cesta',
    basketCount: '{count, number}<hidden> {count, plural, one {artículo} other {artículos}}</hidden>',
    breadcrumb: 'Ruta de navegación',
    home: 'Inicio',
    footer: 'Pie de página',
    shop: 'Tienda',
    discover: 'Descubrir',
    information: 'Información',
    legal: 'Información legal',
    contact: 'Contacto',
    withdraw: 'Desistir de un pedido',
  },
} satisfies Translation<typeof source>;
