// What the game's UI page provides, and what the bundler does.

interface AppScope {
  /** Returns the function that removes the listener. */
  $on(name: string, listener: (event: unknown, value: unknown) => void): () => void;
}

interface Directive {
  template: string;
  replace: boolean;
  restrict: string;
  link(scope: AppScope, element: ArrayLike<HTMLElement>): void;
}

declare const angular: { module(name: string): { directive(name: string, factory: [() => Directive]): void } };
declare const bngApi: { engineLua(source: string): void; serializeToLua(value: unknown): string };

declare module '*.css' {
  const text: string;
  export default text;
}
