import { optional, record } from '../../core/data/readers';
import { fail, ok } from '../../core/data/result';
import { trimmed } from '../../core/data/text';
import type { Regulations } from '../../core/regulations/regulations';
import { MODES, type Mode } from '../../protocol/to-game';
import { choice, limit, name, track, type Kind, type Limit } from './kinds';
import { regulations } from './regulations-kind';
import { readWhen, type When } from './when';

/** The settings that an event can replace while it runs. */
export interface EventRules {
  limit?: Limit;
  formula?: string;
  mode?: Mode;
  track?: string;
  regulations?: Regulations;
}

export interface ScheduledEvent extends EventRules {
  name: string;
  when: When;
}

export const mode = choice(MODES);
export const EVENT_RULE_READERS = {
  limit: optional(limit.read),
  formula: optional(name.read),
  mode: optional(mode.read),
  track: optional(track.read),
  regulations: optional(regulations.read),
};

export function isEventRule(key: string): key is keyof EventRules {
  return Object.keys(EVENT_RULE_READERS).includes(key);
}

const readFields = record<Omit<ScheduledEvent, 'name'> & { name?: string }>({
  name: optional(name.read),
  when: readWhen,
  ...EVENT_RULE_READERS,
});

/** "Friday 20:00-22:00, limit B, rally" as an object. */
function fromShortForm(text: string): Record<string, string> {
  const parts = text.split(',').map((part) => trimmed(part));
  const timeEnd = parts.findIndex((part) => part.includes(':')) + 1;
  const when = timeEnd === 0 ? text : parts.slice(0, timeEnd).join(', ');
  const fields: Record<string, string> = { when };
  for (const part of parts.slice(timeEnd)) {
    const key = part.split(' ')[0].toLowerCase();
    const given = trimmed(part.substring(key.length));
    if (given !== '' && (key === 'name' || isEventRule(key))) fields[key] = given;
    else if (part !== '') fields.formula = part;
  }
  return fields;
}

export const event: Kind<ScheduledEvent> = {
  read: (value, path, pause) => {
    const read = readFields(typeof value === 'string' ? fromShortForm(value) : value, path, pause);
    if (!read.ok) return read;
    const setsRule = Object.keys(read.value).some((key) => isEventRule(key));
    if (!setsRule) return fail(`${path} must set a limit, a formula, a mode, a track or regulations`);
    return ok({ ...read.value, name: read.value.name ?? read.value.when.text });
  },
  label: 'events',
  schema: {
    type: ['object', 'string'],
    required: ['when'],
    additionalProperties: false,
    properties: {
      name: name.schema,
      when: { type: 'string' },
      limit: limit.schema,
      formula: name.schema,
      mode: mode.schema,
      track: track.schema,
      regulations: regulations.schema,
    },
  },
};
