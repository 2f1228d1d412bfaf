import type source from '../en-GB/help-desk';
import type { Translation } from '../translation';

export default {
  question: {
    sendUsAMessage: 'Envíenos un mensaje',
    weWillAnswerAtEmail: 'Le responderemos a {email} y en su cuenta.',
    whoIsItFor: '¿Para quién es?',
    general: 'General',
    subject: 'Asunto',
    message: 'Mensaje',
    photosOrFiles: 'Fotos o archivos',
    youCanAttachAtMost:
      'Puede adjuntar como máximo {count, number} archivos de {megabytes, number} MB cada uno.',
    sendMessage: 'Enviar mensaje',
    weHaveYourMessage: 'Gracias. Hemos recibido su mensaje y le responderemos por correo electrónico.',
    seeYourQuestions: 'Ver sus consultas',
    askAboutYourOrder: 'Consulta sobre su pedido',
    askAboutOrderNumber: 'Consulta sobre el pedido {number}',
    ask: 'Consulta',
    sayWhatItIsAbout: 'Diga en pocas palabras de qué se trata.',
    writeYourMessage: 'Escriba su mensaje.',
    attachAtMost: 'Adjunte como máximo {count, number} archivos de {megabytes, number} MB cada uno.',
  },
  incomingMessage: {
    wholeTextIsAttached: '[El texto completo se adjunta como {file}.]',
    filesNotKept:
      '[No se ha guardado, porque un mensaje admite como máximo {count, number} archivos de {megabytes, number} MB cada uno: {files}]',
  },
  conversation: {
    yourQuestions: 'Sus consultas',
    yourQuestion: 'Su consulta',
    askAQuestion: 'Hacer una consulta',
    noQuestionsYet: 'Aún no hay consultas',
    whatYouAskUs: 'Lo que nos pregunte, aquí o por correo, se guarda en esta página con nuestras respuestas.',
    waitingForAReply: 'Pendiente de respuesta',
    answered: 'Respondida',
    closed: 'Cerrada',
    aboutOrderNumber: 'Sobre el pedido {number}',
    messages: 'Mensajes',
    you: 'Usted',
    quotedText: 'Texto citado',
    yourReply: 'Su respuesta',
    writeAgainToReopenIt: 'Escriba de nuevo para reabrirla',
    sendReply: 'Enviar respuesta',
    sent: 'Enviado.',
    thatConversationIsNoLongerThere: 'Esa conversación ya no existe.',
    noSubject: '(Sin asunto)',
  },
} satisfies Translation<typeof source>;
