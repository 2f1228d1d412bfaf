import type source from '../en-GB/help-desk';
import type { Translation } from '../translation';

export default {
  question: {
    sendUsAMessage: 'Envoyez-nous un message',
    weWillAnswerAtEmail: 'Nous répondrons à {email} et dans votre compte.',
    whoIsItFor: 'À qui s’adresse-t-il ?',
    general: 'Général',
    subject: 'Objet',
    message: 'Message',
    photosOrFiles: 'Photos ou fichiers',
    youCanAttachAtMost:
      'Vous pouvez joindre au plus {count, number} fichiers de {megabytes, number} Mo chacun.',
    sendMessage: 'Envoyer le message',
    weHaveYourMessage: 'Merci. Nous avons bien reçu votre message et répondrons par e-mail.',
    seeYourQuestions: 'Voir vos questions',
    askAboutYourOrder: 'Une question sur votre commande',
    askAboutOrderNumber: 'Une question sur la commande {number}',
    ask: 'Question',
    sayWhatItIsAbout: 'Dites en quelques mots de quoi il s’agit.',
    writeYourMessage: 'Écrivez votre message.',
    attachAtMost: 'Joignez au plus {count, number} fichiers de {megabytes, number} Mo chacun.',
  },
  incomingMessage: {
    wholeTextIsAttached: '[Le texte complet est joint sous le nom {file}.]',
    filesNotKept:
      '[Non conservé, car un message peut contenir au plus {count, number} fichiers de {megabytes, number} Mo chacun : {files}]',
  },
  conversation: {
    yourQuestions: 'Vos questions',
    yourQuestion: 'Votre question',
    askAQuestion: 'Poser une question',
    noQuestionsYet: 'Pas encore de question',
    whatYouAskUs:
      'Vos questions, posées ici ou par e-mail, sont conservées sur cette page avec nos réponses.',
    waitingForAReply: 'En attente de réponse',
    answered: 'Réponse envoyée',
    closed: 'Close',
    aboutOrderNumber: 'Au sujet de la commande {number}',
    messages: 'Messages',
    you: 'Vous',
    quotedText: 'Texte cité',
    yourReply: 'Votre réponse',
    writeAgainToReopenIt: 'Écrivez-nous pour la rouvrir',
    sendReply: 'Envoyer la réponse',
    sent: 'Envoyé.',
    thatConversationIsNoLongerThere: 'Cette conversation n’existe plus.',
    noSubject: '(Sans objet)',
  },
} satisfies Translation<typeof source>;
