import { nextOf, type CharSet } from '../../core/data/scan';
import { fromCodePoint } from '../../core/data/text';

const REPLACEMENT = 0xfffd;
const NOT_ASCII: CharSet = { luaPattern: '[^%c -~]', has: (code) => code >= 0x80 };

/** A byte that is no part of a UTF-8 character is taken as Latin-1, which old Windows editors write. */
export function decodeUtf8(bytes: string, from: number): string {
  const parts: string[] = [];
  let plainFrom = from;
  for (let at = nextOf(NOT_ASCII, bytes, from); at < bytes.length; at = nextOf(NOT_ASCII, bytes, at + 1)) {
    const lead = bytes.charCodeAt(at);
    parts.push(bytes.substring(plainFrom, at));
    const tails = lead > 0xf4 ? 0 : lead >= 0xf0 ? 3 : lead >= 0xe0 ? 2 : lead >= 0xc2 ? 1 : 0;
    let code = lead % [256, 32, 16, 8][tails];
    let read = 0;
    while (read < tails && at + read + 1 < bytes.length && Math.floor(bytes.charCodeAt(at + read + 1) / 64) === 2) {
      read++;
      code = code * 64 + (bytes.charCodeAt(at + read) % 64);
    }
    if (code >= 0xd800 && code < 0xe000) code = REPLACEMENT;
    parts.push(fromCodePoint(read === tails ? code : lead));
    if (read === tails) at += tails;
    plainFrom = at + 1;
  }
  parts.push(bytes.substring(plainFrom));
  return parts.join('');
}
