import { writeJson } from '../../core/data/json-write';
import { emit, expectType, functions, strict, type Table } from './host';

/** The keyboard's focus and BeamMP's chat window. What they are told goes to Node as events of the UI. */
export function interfaceGlobals(game: number, hasBeamMp: boolean): Table {
  const show = (name: string, value: unknown): void => emit({ kind: 'ui', game, name, json: writeJson(value) });
  const globals = functions({
    setCEFTyping: (isTyping: boolean) => {
      expectType(isTyping, 'boolean', 'setCEFTyping');
      show('typing', isTyping);
    },
  });
  const chatMessage = (raw: string): void => {
    expectType(raw, 'string', 'UI.chatMessage');
    // The first character is dropped, and the sender ends at the first colon.
    show('chatMessage', raw.substring(1));
  };
  return hasBeamMp ? { ...globals, UI: strict('UI', functions({ chatMessage })) } : globals;
}
