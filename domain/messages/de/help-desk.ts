import type source from '../en-GB/help-desk';
import type { Translation } from '../translation';

export default {
  question: {
    sendUsAMessage: 'Schreiben Sie uns',
    weWillAnswerAtEmail: 'Wir antworten an {email} und in Ihrem Konto.',
    whoIsItFor: 'An wen richtet sie sich?',
    general: 'Allgemein',
    subject: 'Betreff',
    message: 'Nachricht',
    photosOrFiles: 'Fotos oder Dateien',
    youCanAttachAtMost:
      'Sie können höchstens {count, number} Dateien mit je {megabytes, number} MB anhängen.',
    sendMessage: 'Nachricht senden',
    weHaveYourMessage: 'Vielen Dank. Wir haben Ihre Nachricht erhalten und antworten per E-Mail.',
    seeYourQuestions: 'Ihre Fragen ansehen',
    askAboutYourOrder: 'Frage zu Ihrer Bestellung',
    askAboutOrderNumber: 'Frage zur Bestellung {number}',
    ask: 'Frage',
    sayWhatItIsAbout: 'Sagen Sie in wenigen Worten, worum es geht.',
    writeYourMessage: 'Bitte schreiben Sie Ihre Nachricht.',
    attachAtMost: 'Hängen Sie höchstens {count, number} Dateien mit je {megabytes, number} MB an.',
  },
  incomingMessage: {
    wholeTextIsAttached: '[Der vollständige Text ist als {file} angehängt.]',
    filesNotKept:
      '[Nicht gespeichert, da eine Nachricht höchstens {count, number} Dateien mit je {megabytes, number} MB haben darf: {files}]',
  },
  conversation: {
    yourQuestions: 'Ihre Fragen',
    yourQuestion: 'Ihre Frage',
    askAQuestion: 'Frage stellen',
    noQuestionsYet: 'Noch keine Fragen',
    whatYouAskUs:
      'Was Sie uns hier oder per E-Mail fragen, finden Sie mit unseren Antworten auf dieser Seite.',
    waitingForAReply: 'Wartet auf Antwort',
    answered: 'Beantwortet',
    closed: 'Geschlossen',
    aboutOrderNumber: 'Zur Bestellung {number}',
    messages: 'Nachrichten',
    you: 'Sie',
    quotedText: 'Zitierter Text',
    yourReply: 'Ihre Antwort',
    writeAgainToReopenIt: 'Schreiben Sie uns, um die Frage wieder zu öffnen',
    sendReply: 'Antwort senden',
    sent: 'Gesendet.',
    thatConversationIsNoLongerThere: 'Diese Unterhaltung gibt es nicht mehr.',
    noSubject: '(Kein Betreff)',
  },
} satisfies Translation<typeof source>;
