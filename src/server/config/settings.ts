import { MAX_PI } from '../../core/rating/formula';
import { BLOCKS, LIVE_CHECKS, RESTRICTORS } from '../../protocol/to-game';
import { event, mode } from './event';
import { choice, limit, list, name, onOff, prefix, table, track, wholeNumber, type Kind } from './kinds';
import { regulations } from './regulations-kind';

export const CONFIG_VERSION = 1;

export interface Setting<T> extends Kind<T> {
  defaultJson: string;
  help: string;
}

function setting<T>(kind: Kind<T>, defaultJson: string, help: string): Setting<T> {
  return { ...kind, defaultJson, help };
}

/** The first config file, its checks, the reference page and the JSON Schema all come from this. */
export const SETTINGS = {
  limit: setting(limit, '199', 'The highest legal PI. A class letter means the top of that class.'),
  formula: setting(
    name,
    '"circuit"',
    'A preset (circuit, drag, wet, rally, uimpi), or a formula file in the config folder.',
  ),
  mode: setting(mode, '"freeze"', 'What happens to a car over the limit.'),
  admins: setting(list(name, 200), '[]', 'BeamMP account ids, or names of accounts. A guest never matches.'),
  unrated: setting(
    choice(['hold', 'allow'] as const),
    '"hold"',
    'Whether a car that cannot be measured counts as over the limit, or may drive.',
  ),
  exemptModels: setting(list(name, 500), '[]', 'Models that no limit applies to, by folder name, such as "citybus".'),
  exemptPlayers: setting(list(name, 200), '[]', 'Players that no limit applies to, by account id or name.'),
  adjustments: setting(
    table(wholeNumber(-MAX_PI, MAX_PI), 500),
    '{}',
    'Points added to the PI of a model, such as {"covet": 10}.',
  ),
  regulations: setting(regulations, '{}', 'Which models, parts and figures may race, beside the limit.'),
  restrictor: setting(
    choice(RESTRICTORS),
    '"offer"',
    'Whether a car over the limit is offered a power cap that makes it legal, gets one unasked, or neither.',
  ),
  minPowerPercent: setting(wholeNumber(10, 100), '50', 'The least share of its power that a restrictor leaves a car.'),
  track: setting(track, '"off"', 'The track on which laps are timed.'),
  graceS: setting(wholeNumber(0, 600), '30', 'Seconds that a moving car gets to stop when the rules tighten.'),
  reportTimeoutS: setting(
    wholeNumber(5, 600),
    '20',
    'Seconds after which a car that is driven without a report is removed.',
  ),
  powerCheck: setting(
    choice(['notify', 'remove', 'off'] as const),
    '"notify"',
    'What happens to a car that gains speed faster than its reported power allows, steadily or in jumps.',
  ),
  liveCheck: setting(
    choice(LIVE_CHECKS),
    '"notify"',
    'What happens to a car that measures over the limit while it is driven: admins are told, or that is its verdict.',
  ),
  blockActions: setting(
    list(choice(BLOCKS), 20),
    '["boost", "shedding", "console", "editor"]',
    "The game's actions that players cannot use while the mode is freeze or remove. Admins and exempt players can.",
  ),
  chatHook: setting(
    onOff,
    'false',
    'Pass flags, removals, rule changes and events to the ChatHook plugin, which posts them to Discord.',
  ),
  prefix: setting(prefix, '"/pi"', 'What starts a chat command. The console always uses "pi".'),
  uimpiCommands: setting(onOff, 'true', 'Also answer /limit, /setlimit, /startvote, /endvote, /vote and /perfhelp.'),
  nametags: setting(onOff, 'true', 'Show class and PI on nametags.'),
  addApp: setting(onOff, 'true', "Add the app to a player's layout, once."),
  voteEnabled: setting(onOff, 'true', 'Let admins start votes on the limit.'),
  voteDurationS: setting(wholeNumber(5, 3600), '20', 'Seconds that a vote lasts.'),
  voteOptions: setting(
    list(wholeNumber(0, MAX_PI), 20),
    '[99, 149, 199, 249, 299, 999]',
    'The limits to vote between.',
  ),
  schedule: setting(
    list(event, 100),
    '[]',
    'Weekly or dated events with their own limit, formula, mode, track or regulations.',
  ),
  announceMinutes: setting(
    list(wholeNumber(1, 1440), 10),
    '[15, 5, 1]',
    'How many minutes ahead an event is announced.',
  ),
};

export type SettingKey = keyof typeof SETTINGS;
export type Settings = { [K in SettingKey]: (typeof SETTINGS)[K] extends Setting<infer T> ? T : never };

const FIRST_KEYS: readonly string[] = ['limit', 'formula', 'mode', 'admins'];

/** What most admins change comes first. */
export const SETTING_KEYS = FIRST_KEYS.concat(
  Object.keys(SETTINGS)
    .filter((key) => !FIRST_KEYS.includes(key))
    .sort(),
) as SettingKey[];

/** A config file that lists every setting, with `valuesJson` in place of the defaults. */
export function configFileText(valuesJson: Partial<Record<SettingKey, string>>): string {
  const lines = SETTING_KEYS.map((key) => `  "${key}": ${valuesJson[key] ?? SETTINGS[key].defaultJson}`);
  return `{\n  "$schema": "./config.schema.json",\n  "version": ${CONFIG_VERSION},\n${lines.join(',\n')}\n}\n`;
}
