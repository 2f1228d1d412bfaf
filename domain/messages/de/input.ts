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
  requests: {
    noSuchRoute: 'Diese Route gibt es in der API nicht.',
    crossSite: 'Anfragen von anderen Websites werden abgelehnt.',
    bodyTooLarge: 'Der Inhalt der Anfrage ist größer als {kilobytes} KB.',
    notJson: 'Der Inhalt der Anfrage ist kein JSON.',
    nestedTooDeep: 'Der Inhalt der Anfrage ist tiefer als {depth} Ebenen verschachtelt.',
    notACountry: 'Geben Sie das Land mit seinem zweistelligen Code an.',
    notOptions: 'Die Optionen müssen ein Objekt aus Schlüsseln und Werten sein.',
    noProduct: 'Geben Sie den Pfad eines Produkts an.',
  },
} satisfies Translation<typeof source>;
