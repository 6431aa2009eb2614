function quoted(text: string, encoding: 'utf8' | 'latin1'): string {
  // eslint-disable-next-line no-control-regex -- control characters are what must be escaped
  const special = encoding === 'utf8' ? /[\x00-\x1f"\\]/g : /[\x00-\x1f"\\\x7f-\xff]/g;
  return `"${text.replace(special, (char) => `\\${String(char.charCodeAt(0)).padStart(3, '0')}`)}"`;
}

/** A value as Lua source. A whole number becomes an integer, and a Buffer a string of exactly its bytes. */
export function luaLiteral(value: unknown): string {
  if (value === undefined || value === null) return 'nil';
  if (typeof value === 'string') return quoted(value, 'utf8');
  if (typeof value === 'boolean') return String(value);
  if (typeof value === 'number') {
    return Number.isFinite(value) ? String(value) : Number.isNaN(value) ? '(0/0)' : `(${Math.sign(value)}/0)`;
  }
  if (Buffer.isBuffer(value)) return quoted(value.toString('latin1'), 'latin1');
  if (Array.isArray(value)) return `{${value.map(luaLiteral).join(',')}}`;
  const fields = Object.entries(value).map(([key, item]) => `[${luaLiteral(key)}]=${luaLiteral(item)}`);
  return `{${fields.join(',')}}`;
}
