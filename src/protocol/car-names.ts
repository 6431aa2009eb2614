// Only a game knows what a car is called, so a line of chat carries the keys, marked, and each game fills in its names.
const [EDGE, GAP] = ['\u0001', '\u0002'];

export const MAX_CONFIG_BYTES = 200;

/** A model's folder name, and the file name of its configuration. */
export interface CarKeys {
  model: string;
  config?: string;
}

/** Stands for a car in a line of chat. `plain` is for the console, and for a game that cannot name the car. */
export function carToken({ model, config = '' }: CarKeys, plain?: string): string {
  return EDGE + [plain ?? model, model, config].join(GAP) + EDGE;
}

export function namesCars(line: string): boolean {
  return line.includes(EDGE);
}

/** BeamMP's chat takes the server's lines as HTML, with "^" for colours. */
function inert(name: string): string {
  return name.split('<').join('‹').split('>').join('›').split('^').join('ˆ');
}

export function withNames(
  line: string,
  nameOf?: (this: void, model: string, config: string) => string | undefined,
): string {
  if (!namesCars(line)) return line;
  const pieces = line.split(EDGE).map((piece) => {
    const fields = piece.split(GAP);
    return fields.length === 3 ? inert(nameOf?.(fields[1], fields[2]) ?? fields[0]) : piece;
  });
  return pieces.join('');
}
