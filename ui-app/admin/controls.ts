import { h, type Child } from '../dom';
import { textBox } from '../text-box';

/** A button that sends one command. */
export function chip(label: Child, command: string, isPressed?: boolean): Element {
  const pressed = isPressed === undefined ? undefined : String(isPressed);
  return h(
    'button.chip',
    { type: 'button', 'data-action': 'run', 'data-value': command, 'aria-pressed': pressed },
    label,
  );
}

export function choices(command: string, options: readonly string[], chosen: string | undefined): Child {
  return options.map((option) => chip(option, `${command} ${option}`, option.toLowerCase() === chosen?.toLowerCase()));
}

/** Enter sends `command` with what was typed. `id` tells apart two boxes for one command. */
export function commandBox(command: string, placeholder: string, id = ''): Element {
  return textBox(`${command}\t${id}`, { placeholder, 'aria-label': command, title: 'Type, then press Enter' });
}

export function commandOfBox(name: string): string | undefined {
  return name.includes('\t') ? name.split('\t')[0] : undefined;
}

export function row(label: string, ...controls: Child[]): Element {
  return h('div.control', {}, h('span.label', {}, label), h('div.chips', {}, controls));
}
