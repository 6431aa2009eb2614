import type { CarView } from '../src/protocol/to-app';
import type { AppTexts } from '../src/texts/en';
import type { Child } from './dom';
import type { Words } from './words';

export interface PageContext {
  car: CarView;
  words: Words;
  /** The text in each `textBox`, by name. Delete a key to empty that box. */
  typed: Record<string, string | undefined>;
}

/** The app's half of a tab. */
export interface Page<View> {
  label: keyof AppTexts;
  draw(view: View, context: PageContext): Child;
  /**
   * A click on a `button` with `data-action` and `data-value`, or a change in a `textBox`; Enter there is the action
   * "enter", with the box's name. Without `act`, each goes straight to the tab's `act` in the game.
   */
  act?(action: string, value: string, context: PageContext & { tell(action: string, value: string): void }): void;
}
