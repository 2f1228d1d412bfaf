import type source from '../en-GB/input';
import type { Translation } from '../translation';

export default {
  input: {
    useAtLeast: 'Use al menos {count, number} caracteres.',
    notValid: 'Ese valor no es válido.',
    noSuchField: 'No existe el campo «{name}».',
    mustBeText: 'Debe ser un texto.',
    tooLong: 'Use como máximo {max} caracteres.',
    oneLine: 'Escriba una sola línea de texto normal.',
    ordinaryText: 'Use texto normal.',
    enterEmail: 'Introduzca su correo electrónico.',
    notAnEmail: 'Introduzca un correo electrónico como nombre@example.com.',
  },
} satisfies Translation<typeof source>;
