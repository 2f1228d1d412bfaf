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
  requests: {
    noSuchRoute: 'Cette route n’existe pas dans l’API.',
    crossSite: 'Les requêtes venant d’autres sites sont refusées.',
    bodyTooLarge: 'Le corps de la requête dépasse {kilobytes} Ko.',
    notJson: 'Le corps de la requête n’est pas du JSON.',
    nestedTooDeep: 'Le corps de la requête est imbriqué sur plus de {depth} niveaux.',
    notACountry: 'Indiquez le pays par son code à deux lettres.',
    notOptions: 'Les options doivent être un objet de clés et de valeurs.',
    noProduct: 'Indiquez le chemin d’un produit.',
  },
} satisfies Translation<typeof source>;
