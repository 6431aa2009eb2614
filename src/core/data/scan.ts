/** Some characters, told twice: Lua finds a pattern many times quicker than it runs a loop, and JavaScript has none. */
export interface CharSet {
  luaPattern: string;
  has: (this: void, code: number) => boolean;
}

/** By character. One that is not listed stays. */
export type Replacements = Record<string, string | undefined>;

interface LuaStrings {
  find: (this: void, text: string, pattern: string, from: number) => number | undefined;
  gsub: (this: void, text: string, pattern: string, replacements: Replacements) => string;
}

const lua = (globalThis as unknown as { string?: LuaStrings }).string;

/** The place of the first such character at or after `from`, or else the text's length. */
export function nextOf(set: CharSet, text: string, from: number): number {
  if (lua !== undefined) return (lua.find(text, set.luaPattern, from + 1) ?? text.length + 1) - 1;
  let at = from;
  while (at < text.length && !set.has(text.charCodeAt(at))) at++;
  return Math.min(at, text.length);
}

export function replaceEach(set: CharSet, text: string, replacements: Replacements): string {
  // Through a variable, which drops the count that Lua returns too.
  let replaced = lua?.gsub(text, set.luaPattern, replacements) ?? '';
  if (lua !== undefined) return replaced;
  for (let from = 0; from < text.length;) {
    const at = nextOf(set, text, from);
    replaced += text.substring(from, at) + (replacements[text.charAt(at)] ?? text.charAt(at));
    from = at + 1;
  }
  return replaced;
}

export function isControl(code: number): boolean {
  return code < 32 || code === 127;
}
