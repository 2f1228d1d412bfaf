/**
 * How the postcodes of each region start, by country. "750-799" is every start from 750 to 799. A start may be listed
 * under two regions, where its post crosses a border. The ranges agree with Google's libaddressinput data.
 */
// prettier-ignore
const STARTS: Record<string, Record<string, string>> = {
  US: {
    AA: '340', AE: '09', AK: '995-999', AL: '35-36', AP: '962-966', AR: '716-729', AS: '96799', AZ: '85-86',
    CA: '900-961', CO: '80-81', CT: '06', DC: '200 202-205 569', DE: '197-199', FL: '320-339 341-349',
    FM: '96941-96944', GA: '30-31 398-399', GU: '96910-96932', HI: '96700-96798 968', IA: '50-52', ID: '832-839',
    IL: '60-62', IN: '46-47', KS: '66-67', KY: '400-427', LA: '700-715', MA: '010-027 05501 05544', MD: '206-219',
    ME: '039-049', MH: '96960-96979', MI: '48-49', MN: '550-567', MO: '63-65', MP: '96950-96952', MS: '386-397',
    MT: '59', NC: '27-28', ND: '58', NE: '68-69', NH: '030-038', NJ: '07-08', NM: '870-884', NV: '889-899',
    NY: '10-14 005 06390', OH: '43-45', OK: '73-74', OR: '97', PA: '150-196', PR: '006-007 009', PW: '96939-96940',
    RI: '028-029', SC: '29', SD: '57', TN: '370-385', TX: '75-79 733 885', UT: '84', VA: '201 220-246', VI: '008',
    VT: '05', WA: '980-994', WI: '53-54', WV: '247-269', WY: '820-831 83414',
  },
  CA: {
    AB: 'T', BC: 'V', MB: 'R', NB: 'E', NL: 'A', NS: 'B', NT: 'X0E X0G X1A', NU: 'X0A-X0C', ON: 'K-P', PE: 'C',
    QC: 'G-J K1A', SK: 'S R8A', YT: 'Y',
  },
  AU: {
    ACT: '02 2540 2600-2618 2620 29', NSW: '1 20-25 2611 2618-2899 3500 3585-3586 3644 3707', NT: '08-09',
    QLD: '4 9', SA: '5 0872', TAS: '7', VIC: '3 8', WA: '6 0872',
  },
};

function isInRange(postcode: string, range: string): boolean {
  const [first = '', last = first] = range.split('-');
  const start = postcode.slice(0, first.length);
  return start >= first && start <= last;
}

/** The codes of the regions that a whole postcode may be in. It is empty where that is not known. */
export function regionsOfPostcode(postcode: string, country: string): string[] {
  return Object.entries(STARTS[country] ?? {})
    .filter(([, ranges]) => ranges.split(' ').some((range) => isInRange(postcode, range)))
    .map(([region]) => region);
}
