/** What was thrown, without the "file:line:" that Lua puts before it at each level that rethrows it. */
export function causeOf(thrown: unknown): string {
  return string.gsub(tostring(thrown), '^.*:%d+: ', '')[0];
}
