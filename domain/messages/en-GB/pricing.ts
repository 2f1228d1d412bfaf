export default {
  pricing: {
    from: 'From {price}',
    each: '{price} each',
    plusTax: 'plus {tax}',
    percent: '{sign}{percent}%',
    perCharacter: '{price} a character',
    perLength: '{price}/{unit}',
    perArea: '{price}/{unit}²',
    bySize: 'Priced by size',
    unavailable: 'Unavailable',
    outOfStock: 'Out of stock',
    sale: 'Sale',
    saleEnds: 'Sale ends {date}',
    priorPrice: '<hidden>Lowest price in the {days, number} days before the sale: </hidden>{price}',
    struckThrough: 'Struck through: lowest price in the {days, number} days before the sale',
  },
} as const;
