const MAX_HEADER_LENGTH = 200;

/** Words that headers shorten, each with what else stands for it. */
const SPELLINGS: Record<string, string> = {
  power: 'pw leistung puissance potencia potenza vermogen moc',
  horsepower: '',
  weight: 'wt gewicht leergewicht poids peso',
  mass: 'masse massa masa',
  torque: 'tq drehmoment couple',
  drivetrain: 'dt drive driveline driven drivewheel drivewheels antrieb traction traccion',
  transmission: 'gearbox getriebe gbox xmsn',
  braking: 'brake brakes stopping',
  downforce: '',
  manufacturer: 'make maker brand marque marke marca hersteller company mfg',
  model: 'modell modele modelo',
  year: 'yr baujahr jahr annee',
  vehicle: 'car cars fahrzeug voiture',
  name: 'names',
  engine: '',
  maximum: 'peak',
  latitude: '',
  longitude: 'lng',
  altitude: 'elevation ele elev height',
  distance: '',
  speed: 'velocity vel',
  number: 'no nr',
};

/** These only look shortened. */
const WHOLE_WORDS = ['mod', 'mode', 'man', 'hrs', 'down', 'driver'];

const FULL_WORDS = Object.keys(SPELLINGS);
const MEANINGS = new Map(
  FULL_WORDS.flatMap((full) => [full, ...SPELLINGS[full].split(' ')].map((word) => [word, full])),
);

/** By its start, as "trans", or by some of its consonants, as "pwr". */
function isShortFor(word: string, full: string): boolean {
  if (word.length < 3 || word[0] !== full[0] || WHOLE_WORDS.includes(word)) return false;
  return full.startsWith(word) || (!/.[aeiou]/.test(word) && new RegExp([...word].join('.*')).test(full));
}

/** A header's words, each in one spelling: "Max. Pwr (kW)" is maximum, power, kw. */
export function wordsOf(header: string): string[] {
  const text = header
    .slice(0, MAX_HEADER_LENGTH)
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/([a-z]{2}|\bGPS)([A-Z])/g, '$1 $2')
    .toLowerCase()
    .replaceAll('_', ' ')
    .replace(/\b(lbf?s?\W?ft|ft\W?lbf?s?|pound\Wfeet)\b/g, 'lbft')
    .replace(/\b(n\Wm|newton\W?met(er|re)s?)\b/g, 'nm')
    .replace(/\bkm ?\/ ?hr?\b|\bkph\b/g, 'kmh')
    .replace(/\bm ?\/ ?s(ec)?\b/g, 'mps')
    .replace(/\b(horse|drive)\W(power|train)/g, '$1$2')
    .replace(/\b(metric (horsepower|hp))\b/g, 'ps');
  return (text.match(/\p{L}+|\d+|@/gu) ?? []).map(
    (word) => MEANINGS.get(word) ?? FULL_WORDS.find((full) => isShortFor(word, full)) ?? word,
  );
}
