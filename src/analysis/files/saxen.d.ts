// The package ships no types. These are the parts that we use.
declare module 'saxen' {
  interface Handlers {
    openTag: (name: string, attributes: () => Partial<Record<string, string>>) => void;
    closeTag: (name: string) => void;
    text: (text: string, decodeEntities: (text: string) => string) => void;
    cdata: (text: string) => void;
    error: (error: Error, context: () => { line: number }) => void;
  }

  export class Parser {
    on<Event extends keyof Handlers>(event: Event, handler: Handlers[Event]): this;
    parse(xml: string): void;
  }
}
