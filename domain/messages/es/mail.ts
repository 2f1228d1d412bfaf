import type source from '../en-GB/mail';
import type { Translation } from '../translation';

export default {
  orderMail: {
    seeYourOrder: 'Ver su pedido',
    total: 'Total: {amount}',
    line: '{quantity, number} × {name}: {amount}',
    weOweYouAmount: 'Le debemos {amount} y le escribiremos cuando hayamos hecho el reembolso.',
    thereIsAmountToPay: 'El importe pendiente es de {amount}. Puede pagarlo en la página de su pedido.',
    pleaseSend: 'Transfiera {amount} con la referencia {number}.',
    pleasePay: 'Pague {amount} con la referencia {number}.',
    weWillSendYouOurBankDetails: 'Le enviaremos nuestros datos bancarios.',
    placedSubject: 'Su pedido {number}',
    thankYouForYourOrder: 'Gracias por su pedido.',
    thankYouWeStartOncePaid: 'Gracias por su pedido. Empezaremos a fabricarlo en cuanto recibamos su pago.',
    paidSubject: 'Su pedido {number} está confirmado',
    thankYou: 'Gracias.',
    weHaveReceivedAmount: 'Hemos recibido {amount}.',
    yourInvoiceIsOnYourOrdersPage: 'Encontrará la factura en la página de su pedido.',
    weCorrectedYourEmail:
      'Hemos corregido el correo electrónico de su pedido. Use a partir de ahora el enlace de abajo, porque los anteriores ya no funcionan.',
    failedSubject: 'El pago del pedido {number} no se ha completado',
    yourBankDidNotCompleteThePayment:
      'Su banco no ha completado el pago, así que no se le ha cobrado nada. Puede volver a pedirlo desde la página de su pedido.',
    sentSubject: 'Su pedido {number} está en camino',
    partSentSubject: 'Parte de su pedido {number} está en camino',
    readySubject: 'Su pedido {number} está listo para recoger',
    partReadySubject: 'Ya puede recoger parte de su pedido {number}',
    weHopeThatYouEnjoyIt: 'Esperamos que lo disfrute.',
    theRestWillFollow: 'El resto llegará más adelante.',
    whereToCollect: 'Dónde recogerlo',
    tracking: 'Seguimiento',
    endedSubject: 'El resto de su pedido {number} no se enviará',
    weWillNotSendThese: 'No enviaremos los siguientes artículos.',
    refundSubject: 'Un reembolso de su pedido {number}',
    weHaveRefundedAmount:
      'Le hemos reembolsado {amount} por el mismo medio con el que pagó. Su banco puede tardar unos días en mostrarlo.',
    cancelledSubject: 'Su pedido {number} se ha cancelado',
    weHaveCancelledThisOrder: 'Hemos cancelado este pedido.',
    correctedSubject: 'Un cambio en su pedido {number}',
    correction: '{correction}.',
    reminderSubject: 'Recordatorio de pago de su pedido {number}',
    yourPaymentHasNotReachedUsYet:
      'Aún no hemos recibido su pago. Reservaremos su pedido hasta el {date}. Si acaba de pagar, muchas gracias.',
    lapsedSubject: 'Su pedido {number} ha caducado',
    yourPaymentDidNotReachUs:
      'No hemos recibido su pago, así que ya no reservamos este pedido y no nos debe nada. Si el dinero está en camino, avísenos. También puede volver a pedirlo desde su página.',
    withdrawalSubject: 'Hemos recibido su desistimiento del pedido {number}',
    thisIsYourReceipt:
      'Este es su acuse de recibo. Le escribiremos sobre la posible devolución y sobre su reembolso.',
    receivedOn: 'Recibido el {time}',
  },
  accountMail: {
    ignoreIfNotYou: 'Si no ha sido usted, puede ignorar este mensaje.',
    verifySubject: 'Confirme su correo electrónico',
    confirmToFinish:
      'Confirme esta dirección para terminar de crear su cuenta. El enlace es válido durante {hours, plural, one {# hora} other {# horas}}.',
    confirmMyAddress: 'Confirmar mi dirección',
    registeredSubject: 'Ya tiene una cuenta',
    addressHasAnAccount:
      'Alguien ha pedido crear una cuenta con esta dirección, pero ya tiene una. Si ha olvidado la contraseña, puede elegir otra.',
    resetMyPassword: 'Restablecer mi contraseña',
    changedSubject: 'Su contraseña ha cambiado',
    yourPasswordHasBeenChanged:
      'Se ha cambiado su contraseña y se ha cerrado la sesión en sus otros dispositivos.',
    resetIfNotYou: 'Si no ha sido usted, restablézcala ahora.',
    factorOnSubject: 'Se ha configurado su segundo factor',
    codeNowNeeded:
      'Para iniciar sesión hace falta ahora un código de la aplicación de autenticación que se acaba de configurar.',
    factorOffSubject: 'Se ha desactivado su segundo factor',
    codeNoLongerNeeded: 'Para iniciar sesión ya no hace falta un código de una aplicación de autenticación.',
    resetIfUnexpected: 'Si no lo esperaba, restablezca su contraseña y avise al administrador de la tienda.',
    seeMySignIns: 'Ver mis sesiones',
    linkedSubject: 'Ya puede iniciar sesión con {provider}',
    providerWasUsed:
      'Se ha usado una cuenta de {provider} con este correo electrónico para entrar en su cuenta de esta tienda.',
    secureProviderIfNotYou:
      'Si no ha sido usted, proteja su cuenta de {provider} y cierre después las sesiones que no reconozca.',
  },
  questionMail: {
    subject: 'Hemos recibido su mensaje [#{id}]',
    thankYouForWriting:
      'Gracias por escribirnos. Una persona lo leerá y le responderá por correo electrónico. Para añadir algo, responda a este mensaje.',
    ignoreIfNotYou: 'Si no nos ha escrito, puede ignorar este mensaje.',
  },
} satisfies Translation<typeof source>;
