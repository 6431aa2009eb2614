import { InputError } from '../analysis/files/input';
import type { Reading } from '../analysis/files/reading';
import type { Rating } from '../core/rating/rate';

export function byId<T extends HTMLElement = HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

/** Children that are strings become text, never markup. */
export function element<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  properties: Partial<HTMLElementTagNameMap[K]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[K] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export function badge(rating: Pick<Rating, 'class'> & Partial<Rating>): HTMLElement {
  return element('span', { className: `badge class-${rating.class}` }, `${rating.class} ${rating.pi ?? ''}`.trim());
}

export function setOptions(select: HTMLSelectElement, labels: readonly string[], chosen: number): void {
  const { options } = select;
  if (options.length !== labels.length || labels.some((label, i) => options[i].value !== label)) {
    select.replaceChildren();
    for (const label of labels) select.add(new Option(label, label));
  }
  select.selectedIndex = chosen;
}

export function download(fileName: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: 'application/json' }));
  element('a', { href, download: fileName.replace(/[^\p{L}\p{N}._-]+/gu, '-') }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export interface Notice {
  text: string;
  isProblem?: boolean;
  isWarning?: boolean;
  /** Gives the notice a button. */
  onChange?: () => void;
}

export function noticesOf(source: string, reading: Reading): Notice[] {
  return [
    ...reading.told().map((note) => ({ text: `${source}: ${note}.` })),
    ...reading.warnings.map((warning) => ({ text: `${source}: ${warning}.`, isWarning: true })),
  ];
}

/** The readers name the command line's flags. Here a button does their work. */
function withoutFlags(text: string): string {
  return text
    .replace(/; --(race|lap|shape|unit|column) [^;]*\.$/, '.')
    .replace(
      /(as in )?--(column \w+=(HEADER|"[^"]*")|column|unit|race)/g,
      (_, asIn) => `${asIn === undefined ? '' : 'with '}“Change…”`,
    );
}

export function tell(notices: readonly Notice[]): void {
  const box = byId('message');
  const items = notices.map(({ text, isProblem, isWarning, onChange }) =>
    element(
      'li',
      { className: isProblem === true ? 'problem' : isWarning === true ? 'warning' : '' },
      withoutFlags(text),
      onChange === undefined ? '' : element('input', { type: 'button', value: 'Change…', onclick: onChange }),
    ),
  );
  box.hidden = notices.length === 0;
  box.children[0].replaceChildren(...items);
  (box.children[1] as HTMLElement).onclick = () => tell([]);
}

/** Shows what is wrong with the user's input, if `action` finds something. */
export function attempt(action: () => void): void {
  try {
    action();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    tell([{ text: error.message, isProblem: true }]);
  }
}
