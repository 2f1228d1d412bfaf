import type source from '../en-GB/payments';
import type { Translation } from '../translation';

export default {
  paymentMethod: {
    card: 'Tarjeta',
    youPayOnStripesSecurePage: 'Pagará en la página segura de Stripe y después volverá aquí.',
    bankTransfer: 'Transferencia bancaria',
    nextPageTellsYouHow: 'En la página siguiente verá cómo pagar. Ahora no se le cobra nada.',
    testCard: 'Tarjeta de prueba',
    forTryingThisDemo: 'Para probar esta demostración. No se pide tarjeta ni se cobra nada.',
  },
  payment: {
    yourPaymentIsOnItsWay: 'Su pago está en camino',
    bankHasYetToConfirm:
      'Su banco aún debe confirmarlo, lo que puede tardar unos días. Le escribiremos en cuanto lo haga.',
    refundedIfItArrives:
      'Su banco aún debe confirmarlo, lo que puede tardar unos días. Si llega, se lo reembolsaremos.',
    weHaveYourPayment: 'Hemos recibido su pago',
    arrivedAfterOrderLapsed:
      'Su pago de <strong>{amount}</strong> llegó cuando este pedido ya había caducado. Lo fabricaremos o le reembolsaremos el importe, y le escribiremos para decírselo.',
    aRefundIsDue: 'Tiene un reembolso pendiente',
    weOweYouAmount:
      'Le debemos <strong>{amount}</strong> y le escribiremos cuando hayamos hecho el reembolso.',
    thisOrderHasLapsed: 'Este pedido ha caducado',
    didNotReachUsInTime:
      'Su pago no nos llegó a tiempo y no nos debe nada. Puede volver a pedirlo cuando quiera.',
    thisOrderWasNotPaidFor: 'Este pedido no se ha pagado',
    nothingHasBeenCharged: 'No se le ha cobrado nada y lo hemos devuelto todo a su cesta.',
    goToYourBasket: 'Ir a la cesta',
    finishPaying: 'Terminar el pago',
    weHoldItWhileYouPay:
      'Reservamos este pedido durante {minutes, plural, one {# minuto} other {# minutos}} mientras paga <strong>{amount}</strong>. Si acaba de pagar, aparecerá aquí en un momento.',
    payByCard: 'Pagar con tarjeta',
    payByCardInstead: 'Prefiero pagar con tarjeta',
    putItBackInMyBasket: 'Devolverlo a mi cesta',
    payByBankTransfer: 'Pagar por transferencia',
    leftToPay: 'Pendiente de pago',
    thereIsAmountToPay: 'El importe pendiente es de <strong>{amount}</strong>.',
    pleaseSend: 'Transfiera <strong>{amount}</strong> con la referencia <strong>{number}</strong>.',
    pleasePay: 'Pague <strong>{amount}</strong> con la referencia <strong>{number}</strong>.',
    weStartWorkWhenItArrives: 'Empezaremos a fabricarlo en cuanto lo recibamos.',
    weHoldItUntil: 'Le reservamos el pedido hasta el {date}.',
    weWillSendBankDetails: 'Enviaremos nuestros datos bancarios a {email}.',
  },
  paymentProblem: {
    cardsFailTryAgain:
      'Ahora mismo no podemos aceptar tarjetas y no se le ha cobrado nada. Vuelva a intentarlo en unos minutos o pague de otra forma.',
    cardsFailPayAnotherWay:
      'Ahora mismo no podemos aceptar tarjetas y no se le ha cobrado nada. Pague de otra forma o póngase en contacto con nosotros.',
    tooSmallForCard:
      'Este importe es demasiado bajo para pagar con tarjeta. Añada algo a su pedido o pague de otra forma.',
    tooLargeForCard:
      'Este importe es demasiado alto para pagar con tarjeta. Pague de otra forma o póngase en contacto con nosotros.',
    emailNotAccepted: 'El servicio de pago no acepta este correo electrónico. Compruébelo o use otro.',
    couldNotStopPayment:
      'No hemos podido contactar con el servicio de pago para detenerlo. Vuelva a intentarlo en unos minutos.',
    thereIsNothingToPay: 'No hay nada que pagar.',
    thisTestPaymentHasEnded: 'Este pago de prueba ha finalizado.',
  },
  testPayment: {
    testPayment: 'Pago de prueba',
    thisStandsInForACardPage:
      'Esta página sustituye al pago con tarjeta para que pruebe la demostración de principio a fin. No se cobra nada.',
    pretendToPayAmount: 'Simular un pago de {amount}',
    pretendThatItIsDeclined: 'Simular un rechazo',
  },
} satisfies Translation<typeof source>;
