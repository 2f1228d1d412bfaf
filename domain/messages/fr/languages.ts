import type source from '../en-GB/languages';
import type { Translation } from '../translation';

export default {
  languages: {
    switcher: 'Langue',
    suggestion: 'Lire cette page en {language}',
    dismissSuggestion: 'Non, merci',
  },
} satisfies Translation<typeof source>;
