import { plainLine } from '../core/data/text';
import { withNames } from '../protocol/car-names';
import { realName } from './names';

const MAX_LINE_BYTES = 800;

export function canShowChat(): boolean {
  return UI?.chatMessage !== undefined;
}

/** A line from the server that names cars. It looks like any other of the server's. */
export function showChat(line: string): void {
  UI?.chatMessage?.(`:Server: ${plainLine(withNames(line, realName), MAX_LINE_BYTES)}`);
}
