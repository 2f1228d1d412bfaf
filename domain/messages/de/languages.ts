import type source from '../en-GB/languages';
import type { Translation } from '../translation';

export default {
  languages: {
    switcher: 'Sprache',
    suggestion: 'Diese Seite auf {language} lesen',
    dismissSuggestion: 'Nein, danke',
  },
} satisfies Translation<typeof source>;
