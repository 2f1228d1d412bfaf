import type source from '../en-GB/search';
import type { Translation } from '../translation';

export default {
  searchBox: {
    open: 'Buscar',
    searchTheShop: 'Buscar en la tienda',
    searchFor: 'Qué buscar',
    examples: 'Un cojín, un taller, envíos…',
    submit: 'Buscar',
    suggestions: 'Sugerencias',
    suggestionCount: '{count, plural, one {# sugerencia} other {# sugerencias}}',
  },
  search: {
    heading: 'Buscar',
    searchAgain: 'Buscar de nuevo',
    types: 'Tipos de contenido',
    everything: 'Todo',
    results: '{count, plural, one {# resultado} other {# resultados}} para «{words}»',
    closeResults: 'No hay resultados exactos para «{words}», pero estos se parecen.',
    nothingFound: 'Sin resultados',
    nothingFoundAdvice: 'Pruebe con menos palabras o con otro tipo de contenido.',
    prompt: '¿Qué está buscando?',
    promptAdvice: 'Busque a la vez en productos, páginas y todo lo demás.',
    browse: 'Explorar la tienda',
  },
} satisfies Translation<typeof source>;
