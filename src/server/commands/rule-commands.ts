import { parseJson } from '../../core/data/json-parse';
import { writeJson } from '../../core/data/json-write';
import { signedText } from '../../core/data/numbers';
import { unknownKey, whole } from '../../core/data/readers';
import { fail, ok, type Result } from '../../core/data/result';
import { foldKey } from '../../core/data/text';
import { MAX_PI } from '../../core/rating/formula';
import { VERSION } from '../../protocol/version';
import { changedKeys } from '../config/changes';
import { configProblems, rereadConfig } from '../config/config-file';
import { SETTING_KEYS, SETTINGS, type SettingKey } from '../config/settings';
import { uimpiWarning } from '../config/uimpi-import';
import { applyRules, rulesSummary } from '../control/apply-rules';
import { changeRule, prepareRule } from '../control/change-rules';
import { endVote, startVote } from '../control/vote';
import { allCars, state } from '../roster/state';
import { rules } from '../rules/in-force';
import { missingCallLines } from '../selftest/missing';
import { blindnessWarning } from '../watch/blindness';
import type { AdminCommand, Caller } from './command';

/** Changes a setting, and confirms it with `done`, which is worked out afterwards. */
export function change(caller: Caller, key: SettingKey, value: unknown, done: () => string): Result<string> {
  const changed = changeRule(key, value, caller.name);
  return changed.ok ? ok(done() + changed.value) : changed;
}

function ruleSetter(key: SettingKey): AdminCommand['run'] {
  return (caller, [value]) => change(caller, key, value, () => `Now: ${rulesSummary()}.`);
}

function withKey<T>(typed: string, use: (key: SettingKey) => Result<T>): Result<T> {
  const key = SETTING_KEYS.find((known) => foldKey(known) === foldKey(typed));
  return key === undefined ? fail(unknownKey('', typed, SETTING_KEYS)) : use(key);
}

function valueText(key: SettingKey): string {
  const { settings } = rules();
  const json = writeJson(key === 'schedule' ? settings.schedule.map((event) => event.name) : settings[key]);
  // Lua cannot tell an empty object from an empty list.
  return `${key} is ${json === '[]' && SETTINGS[key].defaultJson === '{}' ? '{}' : json}.`;
}

function withValue<T>([typed, ...words]: string[], use: (key: SettingKey, value: unknown) => Result<T>): Result<T> {
  const text = words.join(' ');
  const json = parseJson(text);
  // A bare word is text; broken JSON is an error.
  if (!json.ok && (text.startsWith('[') || text.startsWith('{'))) return json;
  return withKey(typed, (key) => use(key, json.ok ? (json.value ?? text) : text));
}

function adjust(caller: Caller, [typedModel, typedPoints]: string[]): Result<string> {
  const points = whole(-MAX_PI, MAX_PI)(typedPoints, 'POINTS');
  if (!points.ok) return points;
  const model = typedModel.toLowerCase();
  const adjustments: Record<string, number> = {};
  for (const [other, value] of rules().adjustments) if (other !== model) adjustments[other] = value;
  if (points.value !== 0) adjustments[model] = points.value;
  return change(caller, 'adjustments', adjustments, () => `${model} is adjusted by ${signedText(points.value)}.`);
}

function status(): Result<string> {
  const missing: string[] = [];
  const otherVersion: string[] = [];
  let players = 0;
  for (const [, { name, clientVersion, isLoaded }] of state.players) {
    players++;
    if (clientVersion === undefined) missing.push(isLoaded ? name : `${name} (loading)`);
    else if (clientVersion !== VERSION) otherVersion.push(`${name} (${clientVersion})`);
  }
  const cars = allCars();
  const lines = [
    `Scrutineer ${VERSION}: ${rulesSummary()}. Server time ${os.date('%a %H:%M')}.`,
    `Players: ${players}. Vehicles: ${cars.length}, of which frozen: ${cars.filter((car) => car.verdict.hold).length}.`,
  ];
  if (missing.length > 0) lines.push(`No client mod: ${missing.sort().join(', ')}.`);
  if (otherVersion.length > 0) lines.push(`Another version: ${otherVersion.sort().join(', ')}.`);
  if (changedKeys().length > 0) lines.push(`Set by command, over config.json: ${changedKeys().join(', ')}.`);
  const addWarning = (warning: string | undefined): unknown => warning !== undefined && lines.push(warning);
  addWarning(blindnessWarning());
  addWarning(uimpiWarning());
  return ok(lines.concat(missingCallLines(), configProblems()).join('\n'));
}

function reload(caller: Caller): Result<string> {
  applyRules(caller.name);
  return ok([...configProblems(), `Now: ${rulesSummary()}.`].join('\n'));
}

function stopVote(): Result<string> {
  if (state.vote === undefined) return fail('No vote is running.');
  endVote();
  return ok(`The vote is over. Now: ${rulesSummary()}.`);
}

export const RULE_COMMANDS: AdminCommand[] = [
  { words: 'limit', usage: 'N|CLASS', help: 'set the limit; a class means its top', run: ruleSetter('limit') },
  {
    words: 'formula',
    usage: 'NAME',
    help: 'use a preset, or a file in the config folder',
    prepare: ([name]) => prepareRule('formula', name),
    run: ruleSetter('formula'),
  },
  {
    words: 'mode',
    usage: 'freeze|remove|warn|off',
    help: 'what happens to a car over the limit',
    run: ruleSetter('mode'),
  },
  {
    words: 'restrictor',
    usage: 'offer|auto|off',
    help: 'whether a car over the limit may have its power capped',
    run: (caller, [value]) => change(caller, 'restrictor', value, () => valueText('restrictor')),
  },
  { words: 'adjust', usage: 'MODEL POINTS', help: "add to a model's PI; 0 undoes it", run: adjust },
  { words: 'vote start', usage: '', help: 'start a vote on the limit', run: startVote },
  { words: 'vote end', usage: '', help: 'end the vote and apply its result', run: stopVote },
  {
    words: 'get',
    usage: 'SETTING',
    help: 'show a setting',
    isQuery: true,
    run: (_, [typed]) => withKey(typed, (key) => ok(valueText(key))),
  },
  {
    words: 'set',
    usage: 'SETTING VALUE...',
    help: 'change any setting; a list is JSON',
    prepare: (args) => withValue(args, (key, value) => prepareRule(key, value)),
    run: (caller, args) => withValue(args, (key, value) => change(caller, key, value, () => valueText(key))),
  },
  {
    words: 'unset',
    usage: 'SETTING',
    help: "go back to the config file's value",
    run: (caller, [typed]) => withKey(typed, (key) => change(caller, key, undefined, () => valueText(key))),
  },
  { words: 'reload', usage: '', help: 'read the config and formula files now', prepare: rereadConfig, run: reload },
  {
    words: 'status',
    usage: '',
    help: 'version, rules, and clients that are missing or differ',
    isQuery: true,
    run: status,
  },
];
