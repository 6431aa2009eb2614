// Globals of both of the game's Lua VMs. Only what Scrutineer calls is declared.

declare function log(level: 'I' | 'W' | 'E', tag: string, text: string): void;

/** Lua source for a value, with strings quoted safely. */
declare function serialize(value: unknown): string;
