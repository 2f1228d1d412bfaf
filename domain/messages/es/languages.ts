import type source from '../en-GB/languages';
import type { Translation } from '../translation';

export default {
  languages: {
    switcher: 'Idioma',
    suggestion: 'Leer esta página en {language}',
    dismissSuggestion: 'No, gracias',
  },
} satisfies Translation<typeof source>;
