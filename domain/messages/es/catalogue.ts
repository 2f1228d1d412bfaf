import type source from '../en-GB/catalogue';
import type { Translation } from '../translation';

export default {
  listing: {
    categories: 'Categorías',
    productCount: '{count, plural, one {# producto} other {# productos}}',
    sortedBy: '<muted>Ordenar por</muted> {order}',
    sortFeatured: 'Destacados',
    sortPriceLow: 'Precio más bajo',
    sortPriceHigh: 'Precio más alto',
    sortName: 'Nombre',
    sortNewest: 'Novedades',
    filter: '{count, plural, =0 {Filtrar} other {Filtrar (#)}}',
    priceFrom: 'Precio desde',
    priceUpTo: 'Precio hasta',
    availableNow: 'Disponible ahora',
    showProducts: 'Ver productos',
    clearFilters: 'Borrar filtros',
    nothingMatches: 'No hay coincidencias',
    nothingMatchesAdvice: 'Pruebe con un rango de precios más amplio o con menos filtros.',
    noProducts: 'Aún no hay nada',
    noProductsAdvice: 'Seguimos trabajando en el taller. Vuelva pronto.',
    alsoIn: 'También en {category}',
    soldOut: 'Agotado',
  },
  catalogueApi: {
    noSuchCategory: 'Esa categoría no existe.',
    noSuchProduct: 'Ese producto no existe.',
    searchIsOff: 'La búsqueda está desactivada.',
    notAPage: 'La página debe ser un número entero, a partir de 1.',
    notASort: 'Los órdenes posibles son: {sorts}.',
  },
} satisfies Translation<typeof source>;
