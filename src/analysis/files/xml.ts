import { Parser } from 'saxen';
import { plainLine } from '../../core/data/text';
import { InputError } from './input';

export interface XmlVisitor {
  /** Names come without their namespace. */
  open: (name: string, attributes: () => Partial<Record<string, string>>) => void;
  /** With the text that follows the element's last child. */
  close?: (name: string, text: string) => void;
}

/** Entities that a document declares are never expanded. */
export function walkXml(xml: string, { open, close }: XmlVisitor): void {
  const parser = new Parser();
  const local = (name: string): string => name.slice(name.indexOf(':') + 1);
  let text = '';
  parser.on('openTag', (name, attributes) => {
    text = '';
    open(local(name), attributes);
  });
  parser.on('text', (piece, decode) => (text += decode(piece)));
  parser.on('cdata', (piece) => (text += piece));
  parser.on('closeTag', (name) => {
    close?.(local(name), text.trim());
    text = '';
  });
  parser.on('error', ({ message }, context) => {
    throw new InputError(`line ${context().line + 1}: the XML is damaged (${plainLine(message, 60)})`);
  });
  parser.parse(xml);
}
