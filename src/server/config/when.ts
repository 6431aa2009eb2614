import { parseDecimal } from '../../core/data/decimal';
import { refuse } from '../../core/data/readers';
import { ok, type Result } from '../../core/data/result';
import { trimmed } from '../../core/data/text';

/** A daily span of server time. If it ends no later than it starts, it ends on the next day. */
export interface When {
  /** As typed. It names an event that has no name. */
  text: string;
  /** 0 is Sunday. Empty for a dated event. */
  weekdays: number[];
  date?: { year: number; month: number; day: number };
  startMinute: number;
  endMinute: number;
}

const DAYS = ['sunday', 'monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday'];
const MONTH_DAYS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

function wholeParts(text: string, separator: string): number[] {
  const parts: number[] = [];
  for (const part of text.split(separator)) {
    const value = parseDecimal(trimmed(part));
    if (value === undefined || value < 0 || value > 9999 || Math.floor(value) !== value) return [];
    parts.push(Math.floor(value));
  }
  return parts;
}

function minuteOfDay(text: string): number | undefined {
  const parts = wholeParts(text, ':');
  if (parts.length !== 2 || parts[1] > 59) return undefined;
  const minute = parts[0] * 60 + parts[1];
  return minute <= 24 * 60 ? minute : undefined;
}

function dateOf(text: string): When['date'] {
  const parts = wholeParts(text, '-');
  if (parts.length !== 3) return undefined;
  const [year, month, day] = parts;
  if (year < 2000 || year > 2099 || month < 1 || month > 12) return undefined;
  const lastDay = MONTH_DAYS[month - 1] + (month === 2 && year % 4 === 0 ? 1 : 0);
  return day >= 1 && day <= lastDay ? { year, month, day } : undefined;
}

function weekdaysOf(words: readonly string[]): number[] {
  if (words.length === 1 && words[0] === 'daily') return [0, 1, 2, 3, 4, 5, 6];
  const weekdays = words.map((word) => DAYS.findIndex((day) => word.length >= 3 && `${day}s`.startsWith(word)));
  return weekdays.includes(-1) ? [] : weekdays;
}

/** Reads "Friday 20:00-22:00", "Sat Sun 22:00–02:00", "daily 18:00-19:00" or "2027-01-31 20:00-22:00". */
export function readWhen(value: unknown, path: string): Result<When> {
  const text = typeof value === 'string' && value.length <= 100 ? value : '';
  const plain = text.toLowerCase().split('–').join('-').split('—').join('-').split(',').join(' ');
  const words = plain.split(' ').filter((word) => word !== '');
  const firstTime = words.findIndex((word) => word.includes(':'));
  const days = words.slice(0, Math.max(firstTime, 0));
  const times = words.slice(days.length).join('').split('-');
  const startMinute = times.length === 2 ? minuteOfDay(times[0]) : undefined;
  const endMinute = times.length === 2 ? minuteOfDay(times[1]) : undefined;
  const date = days.length === 1 ? dateOf(days[0]) : undefined;
  const weekdays = weekdaysOf(days);
  if (startMinute === undefined || endMinute === undefined || (date === undefined && weekdays.length === 0)) {
    return refuse(path, 'like "Friday 20:00-22:00", "daily 18:00-19:00" or "2027-01-31 22:00-02:00"', value);
  }
  return ok({ text, weekdays, date, startMinute, endMinute });
}
