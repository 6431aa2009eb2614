import { fail, ok, type Result } from '../../core/data/result';
import { changeEvent, changeSetting } from '../config/changes';
import { fileSettings } from '../config/config-file';
import { isEventRule } from '../config/event';
import { formulaNamed } from '../config/formulas';
import { formulaNamesIn } from '../config/parse';
import { SETTINGS, type SettingKey } from '../config/settings';
import { runKey } from '../rules/calendar';
import { rules } from '../rules/in-force';
import { applyRules, applySavedConfig } from './apply-rules';

function check(key: SettingKey, value: unknown): Result<unknown> {
  const read = SETTINGS[key].read(value, key);
  if (!read.ok) return read;
  for (const name of formulaNamesIn({ ...fileSettings(), [key]: read.value })) {
    const formula = formulaNamed(name);
    if (!formula.ok) return fail(formula.error);
  }
  // The schedule is stored as typed, since its checked form is no longer what a file would hold.
  return ok(key === 'schedule' ? value : read.value);
}

/** In a task: reads the files that a change will need, so that making it is quick. */
export function prepareRule(key: SettingKey, value: unknown): Result<unknown> {
  applySavedConfig();
  return check(key, value);
}

/**
 * Checks, saves and applies one setting; no `value` goes back to the file's. The result is a remark for whoever
 * asked. What a running event sets is changed for that event only.
 */
export function changeRule(key: SettingKey, value: unknown, cause: string): Result<string> {
  // An edit saved a moment ago is older than this change, and must not undo it at the next look.
  applySavedConfig();
  const checked = value === undefined ? ok(undefined) : check(key, value);
  if (!checked.ok) return checked;
  const { run } = rules();
  const eventKey = isEventRule(key) ? key : undefined;
  const isForEvent = run !== undefined && eventKey !== undefined && run.event[eventKey] !== undefined;
  const isSaved = isForEvent
    ? changeEvent(runKey(run), eventKey, checked.value)
    : changeSetting(key, checked.value, fileSettings());
  applyRules(cause);
  const remarks = isForEvent ? [` This lasts until "${run.event.name}" ends.`] : [];
  if (!isSaved) remarks.push(' It could not be saved, so a restart undoes it.');
  return ok(remarks.join(''));
}
