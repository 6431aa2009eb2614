import { plainLine } from '../../core/data/text';
import { tellPlugins } from '../host/host';
import { take, type Buckets } from '../host/rate-limit';
import { rules } from '../rules/in-force';

const HOOK_EVENT = 'onScriptMessage';
const MAX_LINE_BYTES = 500;
const MAX_WAITING = 20;

/** Leaves most of a Discord webhook's allowance to the chat that shares it. */
const RATE = { burst: 5, perS: 0.2 };

const buckets: Buckets = {};
const waiting: string[] = [];
let dropped = 0;

/**
 * Text that Discord shows as it is. ChatHook deletes "@", and "^" with what follows it, so those get look-alikes, as
 * does the slash that makes a link.
 */
function inert(text: string): string {
  const [escaped] = string.gsub(plainLine(text, MAX_LINE_BYTES), '[\\*_~`|<>%[%]#]', '\\%0');
  const [withoutEmoji] = string.gsub(escaped, ':%f[^%s:]', '\\:');
  return withoutEmoji.split('@').join('＠').split('^').join('＾').split('/').join('∕');
}

/** For the ChatHook plugin, if the setting is on. In a flood the oldest lines go, so the latest rules always get out. */
export function tellChatHook(text: string): void {
  if (!rules().settings.chatHook) return;
  waiting.push(text);
  if (waiting.length <= MAX_WAITING) return;
  waiting.shift();
  dropped++;
}

export function flushChatHook(atS: number): void {
  if (waiting.length === 0 || !take(buckets, 'hook', RATE, atS)) return;
  const line = inert(waiting.shift() ?? '') + (dropped === 0 ? '' : ` (${dropped} earlier lines were left out.)`);
  dropped = 0;
  if (rules().settings.chatHook) tellPlugins(HOOK_EVENT, line, 'Scrutineer');
}
