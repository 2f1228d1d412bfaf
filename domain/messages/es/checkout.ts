import type source from '../en-GB/checkout';
import type { Translation } from '../translation';

export default {
  checkout: {
    checkout: 'Tramitar pedido',
    basketNeedsAChange: 'Debe cambiar algo en <link>su cesta</link> antes de hacer el pedido.',
    contact: 'Contacto',
    haveAnAccountSignIn: '¿Tiene cuenta? Inicie sesión',
    email: 'Correo electrónico',
    addAPhoneNumber: 'Añadir un teléfono para el transportista',
    phone: 'Teléfono',
    deliverTo: 'Dirección de envío',
    billingAddress: 'Dirección de facturación',
    yourAddresses: 'Sus direcciones',
    yesThisIsRight: 'Sí, es correcta',
    keepThisInMyAddressBook: 'Guardar en mi libreta de direcciones',
    addACompany: 'Añadir una empresa',
    addACompanyOrABillingAddress: 'Añadir una empresa o una dirección de facturación',
    company: 'Empresa',
    taxNumber: 'Número de {taxName}',
    sendTheBillSomewhereElse: 'Enviar la factura a otra dirección',
    weAskWhereLater: 'Le pediremos la dirección cuando envíe este formulario.',
    delivery: 'Envío',
    workingDaysOnceMade:
      '{days, plural, one {# día laborable} other {# días laborables}} tras la fabricación.',
    free: 'Gratis',
    payment: 'Pago',
    weCannotTakePayment: 'En este momento no podemos aceptar pagos. Póngase en contacto con nosotros.',
    yourOrder: 'Su pedido',
    editBasket: 'Editar la cesta',
    mendThisInYourBasket: 'Corregirlo en la cesta',
    addADiscountCode: 'Añadir un código de descuento',
    discountCode: 'Código de descuento',
    removeTheCodeCode: 'Quitar el código {code}',
    updateDeliveryAndTheTotal: 'Actualizar el envío y el total',
    placeOrder: 'Realizar el pedido',
    placeOrderAndPay: 'Realizar el pedido y pagar',
    placeOrderWithObligationToPay: 'Pedido con obligación de pago',
    letMeDownloadAtOnce:
      'Solicito la descarga en cuanto haya pagado y reconozco que con ello pierdo mi derecho de desistimiento sobre ella.',
    iAcceptTheTerms: 'He leído y acepto las condiciones de venta',
    byOrderingYouAcceptOurTerms: 'Al hacer el pedido acepta nuestras condiciones de venta.',
    opensANewTab: '(se abre en una pestaña nueva)',
    tooHeavyToSend:
      'Este pedido pesa demasiado para enviarlo a esa dirección. Divídalo en pedidos más pequeños o póngase en contacto con nosotros.',
    weDoNotDeliverToThatAddress:
      'No enviamos a esa dirección. Indique otra o póngase en contacto con nosotros.',
    cannotWorkOutDelivery:
      'Ahora mismo no podemos calcular los gastos de envío. Vuelva a intentarlo en unos minutos.',
    cannotWorkOutTax:
      'Ahora mismo no podemos calcular el impuesto ({taxName}). Vuelva a intentarlo en unos minutos.',
  },
  checkoutProblem: {
    yourBasketIsKept: '{reason} Su cesta se conserva.',
    chooseTheStateOrRegion: 'Elija el estado o la región.',
    deliveryToThatAddressIsBy:
      'El envío a esa dirección se hace por: {methods}. Compruébelo, y también el nuevo total.',
    yourBasketIsEmpty: 'Su cesta está vacía.',
    totalHasChanged: 'El total ha cambiado de {was} a {now}. No se ha pedido nada.',
    totalHasChangedBecause: '{reason} El total ha cambiado de {was} a {now}. No se ha pedido nada.',
    removeCodeOrSendTotal: '{reason} Quite el código o envíe el total esperado.',
    acceptChangesOrSendTotal: '{change} Acepte los cambios o envíe el total esperado.',
    ourTermsHaveChanged:
      'Nuestras condiciones han cambiado desde que se mostró esta página. Léalas y vuelva a hacer el pedido.',
    tickThisBoxToOrder: 'Marque esta casilla para hacer el pedido.',
    tickThisBoxToBuyADownload: 'Marque esta casilla para comprar una descarga.',
    alreadyPlaced: 'Este pedido ya se ha realizado, con otros datos, con el número {number}.',
    basketChangedWhilePriced: 'Su cesta ha cambiado mientras se calculaba el precio. No se ha pedido nada.',
    basketChangedSinceShown: 'Su cesta ha cambiado desde que se mostró esta página. No se ha pedido nada.',
    chooseAWayToPay: 'Elija una forma de pago: {methods}.',
    noWayToPayYet: 'La tienda aún no ofrece ninguna forma de pago.',
    unknownWayToPay: 'El pago debe ser "bank-transfer", "stripe" o el código del método de un complemento.',
    wayToPayIsNotWorking:
      'Esa forma de pago no funciona en este momento. Vuelva a intentarlo o pague de otra forma.',
    someoneHasJustBoughtIt:
      'Alguien acaba de comprar las existencias de «{name}» que usted quería. No se ha pedido nada.',
    notAVatNumber: 'Ese número de IVA no es válido para {country}. Compruebe sus dígitos.',
  },
} satisfies Translation<typeof source>;
