import { fromCodePoint, isHighSurrogate, joinSurrogates } from '../../core/data/text';
import { decodeUtf8 } from '../host/utf8';

const PLAIN_FORMS = [
  ['\r\n', '\n'],
  ['\r', '\n'],
  ['\u00a0', ' '],
];

// Input is one character for each byte of the file, as Lua reads it.

function decodeUtf16(bytes: string, from: number, isBigEndian: boolean): string {
  const unitAt = (at: number): number =>
    isBigEndian
      ? bytes.charCodeAt(at) * 256 + bytes.charCodeAt(at + 1)
      : bytes.charCodeAt(at + 1) * 256 + bytes.charCodeAt(at);
  const parts: string[] = [];
  for (let at = from; at + 1 < bytes.length; at += 2) {
    let code = unitAt(at);
    if (isHighSurrogate(code) && at + 3 < bytes.length) {
      at += 2;
      code = joinSurrogates(code, unitAt(at));
    }
    parts.push(fromCodePoint(code));
  }
  return parts.join('');
}

function decodeAny(bytes: string): string {
  if (bytes.length < 2) return decodeUtf8(bytes, 0);
  const [first, second] = [bytes.charCodeAt(0), bytes.charCodeAt(1)];
  if (first === 0xff && second === 0xfe) return decodeUtf16(bytes, 2, false);
  if (first === 0xfe && second === 0xff) return decodeUtf16(bytes, 2, true);
  if (first === 0 || second === 0) return decodeUtf16(bytes, 0, first === 0);
  return decodeUtf8(bytes, first === 0xef && second === 0xbb ? 3 : 0);
}

/** Text with plain line ends and spaces, from a file in UTF-8, UTF-16 or Latin-1, with or without a byte order mark. */
export function decodeText(bytes: string): string {
  let text = decodeAny(bytes);
  for (const [odd, plain] of PLAIN_FORMS) if (text.includes(odd)) text = text.replaceAll(odd, plain);
  return text;
}
