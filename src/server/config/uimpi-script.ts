// Reads the settings out of UIMPI's main.lua as text. It is never run.

interface Token {
  /** A name, a keyword or a sign; "" for a literal. */
  word: string;
  value?: string | number | boolean;
}

/** Stands for a value that only running the script would give. */
export const NOT_PLAIN = 'not written as a plain value';

const END: Token = { word: 'end of file' };
const OPENERS = ['function', 'if', 'do', 'repeat', '{', '('];
const CLOSERS = ['end', 'until', '}', ')'];

/** What follows a long bracket that opens at `at`, and what it holds. */
function longBracket(text: string, at: number): [next: number, inside: string] | undefined {
  const [level] = string.match(text, '^%[(=*)%[', at);
  if (level === undefined) return undefined;
  const [close] = string.find(text, `]${level}]`, at, true);
  const last = (close ?? text.length + 1) - 1;
  return [last + level.length + 3, string.sub(text, at + level.length + 2, last)];
}

function quoted(text: string, at: number): [next: number, inside: string] {
  const stops = `[\\\n${string.sub(text, at, at)}]`;
  let [stop] = string.find(text, stops, at + 1);
  while (stop !== undefined && string.sub(text, stop, stop) === '\\') stop = string.find(text, stops, stop + 2)[0];
  stop ??= text.length + 1;
  return [stop + 1, string.gsub(string.sub(text, at + 1, stop - 1), '\\(%p)', '%1')[0]];
}

function tokensOf(text: string): Token[] {
  const tokens: Token[] = [];
  let [at] = string.find(text, '%S');
  while (at !== undefined) {
    const word = string.match(text, '^%d[%w_.]*', at)[0] ?? string.match(text, '^[%w_]+', at)[0];
    const sign = string.match(text, '^[=~<>]=', at)[0] ?? string.sub(text, at, at);
    const literal = sign === '"' || sign === "'" ? quoted(text, at) : longBracket(text, at);
    let next = literal?.[0] ?? at + (word ?? sign).length;
    if (string.sub(text, at, at + 1) === '--') {
      next = longBracket(text, at + 2)?.[0] ?? string.find(text, '\n', at, true)[0] ?? text.length + 1;
    } else {
      const value = literal?.[1] ?? (word === 'true' || word === 'false' ? word === 'true' : tonumber(word ?? ''));
      tokens.push(value === undefined ? { word: word ?? sign } : { word: '', value });
    }
    at = string.find(text, '%S', next)[0];
  }
  return tokens;
}

class Statements {
  at = 0;

  constructor(private readonly tokens: Token[]) {}

  peek(ahead = 0): Token {
    return this.tokens[this.at + ahead] ?? END;
  }

  /** The key of `["Ann"] =`, `.Ann =` or `Ann =`, which is then passed. */
  key(): unknown {
    const isIndex = this.peek().word === '[' && this.peek(2).word === ']';
    const length = isIndex ? 3 : this.peek().word === '.' ? 2 : 1;
    if (this.peek(length).word !== '=') return undefined;
    const key = isIndex ? (this.peek(1).value ?? NOT_PLAIN) : this.peek(length - 1).word;
    this.at += length + 1;
    return key;
  }

  /** A literal that is not the start of a sum or the like. */
  literal(): unknown {
    const { value } = this.peek();
    const after = this.peek(1).word;
    const goesOn = after === 'and' || after === 'or' || string.match(after, '^[-+*/%%^.<>=~&|]')[0] !== undefined;
    if (value === undefined || goesOn) return NOT_PLAIN;
    this.at++;
    return value;
  }

  /** A table comes as a list: its items, and the keys that are set to true. */
  value(): unknown {
    if (this.peek().word !== '{') return this.literal();
    const from = this.at++;
    const items: unknown[] = [];
    while (this.peek().word !== '}') {
      const key = this.key();
      const value = this.literal();
      if (key === NOT_PLAIN || value === NOT_PLAIN) {
        this.at = from;
        return NOT_PLAIN;
      }
      if (key === undefined || typeof key === 'number') items.push(value);
      else if (value === true) items.push(key);
      if (this.peek().word === ',' || this.peek().word === ';') this.at++;
    }
    this.at++;
    return items;
  }
}

/** What the script leaves in the variables `names`, by its statements outside any function or block. */
export function variablesIn(script: string, names: readonly string[]): Record<string, unknown> {
  const statements = new Statements(tokensOf(script));
  const values: Record<string, unknown> = {};
  let depth = 0;
  while (statements.peek() !== END) {
    const { word } = statements.peek();
    const isOurs = depth === 0 && names.includes(word) && statements.peek(-1).word !== '.';
    statements.at++;
    if (OPENERS.includes(word)) depth++;
    else if (CLOSERS.includes(word)) depth--;
    if (!isOurs) continue;
    // An attribute, such as <const>.
    if (statements.peek().word === '<') statements.at += 3;
    const [next, list] = [statements.peek().word, values[word]];
    if (next === '=') {
      statements.at++;
      values[word] = statements.value();
    } else if ((next === '[' || next === '.') && Array.isArray(list)) {
      const key = statements.key();
      if (key === undefined || key === NOT_PLAIN) continue;
      const others = (list as unknown[]).filter((item) => item !== key);
      values[word] = statements.literal() === true ? [...others, key] : others;
    }
  }
  return values;
}
