export type Child = Element | string | false | undefined | Child[];
export type Attributes = Record<string, string | undefined>;

function append(parent: Element, child: Child): void {
  if (Array.isArray(child)) for (const item of child) append(parent, item);
  // Always as text: no name can become markup.
  else if (child !== false && child !== undefined) parent.append(child);
}

/** `h('div.row.dim')`. Classes get a prefix, since all the game's apps share one page. */
export function h(selector: string, attributes: Attributes = {}, ...children: Child[]): Element {
  const [tag, ...classes] = selector.split('.');
  const isSvg = tag === 'svg' || tag === 'path';
  const element = isSvg ? document.createElementNS('http://www.w3.org/2000/svg', tag) : document.createElement(tag);
  if (classes.length > 0) element.setAttribute('class', classes.map((name) => `scr-${name}`).join(' '));
  for (const [name, value] of Object.entries(attributes)) if (value !== undefined) element.setAttribute(name, value);
  append(element, children);
  return element;
}

function patchAttributes(shown: Element, wanted: Element): void {
  for (const name of shown.getAttributeNames()) if (!wanted.hasAttribute(name)) shown.removeAttribute(name);
  for (const { name, value } of Array.from(wanted.attributes)) {
    if (shown.getAttribute(name) !== value) shown.setAttribute(name, value);
  }
}

/** Writes only what differs, so a button survives a countdown's tick between press and release. */
export function patch(shown: Node, wanted: Node): void {
  if (shown.nodeName !== wanted.nodeName) {
    shown.parentNode?.replaceChild(wanted, shown);
  } else if (shown instanceof Element && wanted instanceof Element) {
    patchAttributes(shown, wanted);
    const [have, want] = [Array.from(shown.childNodes), Array.from(wanted.childNodes)];
    want.forEach((child, i) => (i < have.length ? patch(have[i], child) : shown.append(child)));
    for (const extra of have.slice(want.length)) extra.remove();
  } else if (shown.nodeValue !== wanted.nodeValue) shown.nodeValue = wanted.nodeValue;
}

/** The game's JSON turns an empty list into {}. */
export function listOf<T>(list: T[] | undefined): T[] {
  return Array.isArray(list) ? list : [];
}
