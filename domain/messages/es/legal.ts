import type source from '../en-GB/legal';
import type { Translation } from '../translation';

export default {
  withdrawal: {
    withdrawFromAnOrder: 'Desistir de un pedido',
    withdrawFromThisOrder: 'Desistir de este pedido',
    youCanUsuallyWithdraw:
      'Por lo general, puede desistir en los 14 días siguientes a la entrega del pedido, sin indicar el motivo. Quedan excluidos los artículos personalizados o hechos a medida.',
    yourName: 'Su nombre',
    orderNumber: 'Número de pedido',
    emailOnTheOrder: 'Correo electrónico del pedido',
    whichItems: 'Qué artículos',
    leaveEmptyForWholeOrder: 'Déjelo vacío para desistir de todo el pedido.',
    continue: 'Continuar',
    checkAndConfirm: 'Revise y confirme',
    nothingHasBeenSentYet: 'Aún no se ha enviado nada. El acuse de recibo se enviará a <email></email>.',
    confirmWithdrawal: 'Confirmar desistimiento',
    changeIt: 'Modificar',
    yourWithdrawal: 'Su desistimiento',
    weHaveSentAReceiptTo:
      'Hemos enviado un acuse de recibo a <email></email> y le escribiremos con los siguientes pasos.',
    weReceivedItOn: 'Recibimos su desistimiento el {time}.',
    receivedOn: 'Desistimiento recibido el {time}',
    iWithdrawFromWholeOrder: 'Yo, {name}, desisto de la totalidad del pedido {number}.',
    iWithdrawFromPartOfOrder: 'Yo, {name}, desisto de esta parte del pedido {number}: {items}',
    youAskedToDownloadAtOnce:
      'Solicitó la descarga en cuanto hubiera pagado y aceptó perder con ello su derecho de desistimiento.',
    enterYourName: 'Escriba su nombre.',
    enterTheOrdersNumber: 'Escriba el número del pedido.',
    noOrderWithThoseDetails:
      'No tenemos ningún pedido con ese número y ese correo electrónico. Ambos figuran en el mensaje que le enviamos.',
    contactUsAboutThisOrder: 'Póngase en contacto con nosotros sobre este pedido.',
    thisOrderHasAlreadyEnded: 'Este pedido ya ha finalizado, así que no hay nada de lo que desistir.',
  },
} satisfies Translation<typeof source>;
