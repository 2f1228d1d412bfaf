import type source from '../en-GB/input';
import type { Translation } from '../translation';

export default {
  input: {
    useAtLeast: 'Verwenden Sie mindestens {count, number} Zeichen.',
    notValid: 'Diese Angabe ist ungültig.',
    noSuchField: 'Es gibt kein Feld „{name}“.',
    mustBeText: 'Bitte geben Sie Text ein.',
    tooLong: 'Bitte verwenden Sie höchstens {max} Zeichen.',
    oneLine: 'Bitte geben Sie eine Zeile gewöhnlichen Text ein.',
    ordinaryText: 'Bitte verwenden Sie gewöhnlichen Text.',
    enterEmail: 'Geben Sie Ihre E-Mail-Adresse ein.',
    notAnEmail: 'Geben Sie eine E-Mail-Adresse wie name@example.com ein.',
  },
} satisfies Translation<typeof source>;
