import { h, type Attributes } from './dom';

/** `name` is its action, and its key in `typed`. */
export function textBox(name: string, attributes: Attributes = {}): Element {
  const fixed = { type: 'text', dir: 'auto', maxlength: '100', autocomplete: 'off', spellcheck: 'false' };
  return h('input.box', { ...fixed, ...attributes, name });
}

export function focusedBox(frame: Element): HTMLInputElement | undefined {
  const focused = document.activeElement;
  return focused instanceof HTMLInputElement && frame.contains(focused) ? focused : undefined;
}

/** Redraws, and gives each box its text and the caret back, even if the box has moved. */
export function keepingText(frame: Element, typed: Record<string, string | undefined>, redraw: () => void): void {
  const { name, selectionStart = 0, selectionEnd = 0 } = focusedBox(frame) ?? {};
  redraw();
  for (const box of Array.from(frame.querySelectorAll('input'))) {
    if (box.value !== (typed[box.name] ?? '')) box.value = typed[box.name] ?? '';
    if (box.name !== name || box === document.activeElement) continue;
    box.focus();
    box.setSelectionRange(selectionStart, selectionEnd);
  }
  if (focusedBox(frame)?.name !== name) focusedBox(frame)?.blur();
}
