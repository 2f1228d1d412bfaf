import type source from '../en-GB/input';
import type { Translation } from '../translation';

export default {
  input: {
    useAtLeast: 'Utilisez au moins {count, number} caractères.',
    notValid: 'Cette valeur n’est pas valide.',
    noSuchField: 'Le champ « {name} » n’existe pas.',
    mustBeText: 'Veuillez saisir du texte.',
    tooLong: 'Saisissez {max} caractères au maximum.',
    oneLine: 'Saisissez une seule ligne de texte ordinaire.',
    ordinaryText: 'Saisissez du texte ordinaire.',
    enterEmail: 'Saisissez votre adresse e-mail.',
    notAnEmail: 'Saisissez une adresse e-mail du type nom@example.com.',
  },
} satisfies Translation<typeof source>;
