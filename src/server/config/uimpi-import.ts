import { MAX_DOCUMENT_BYTES } from '../../core/data/document';
import { parseJson } from '../../core/data/json-parse';
import { writeJson } from '../../core/data/json-write';
import { isRecord } from '../../core/data/readers';
import { foldKey, plainLine } from '../../core/data/text';
import { folderOf, PLUGIN_FOLDER, readBytes } from '../host/files';
import { logLine } from '../host/host';
import { decodeText } from './decode';
import { SETTINGS, type SettingKey } from './settings';
import { NOT_PLAIN, variablesIn } from './uimpi-script';

const UIMPI_FOLDER = `${folderOf(PLUGIN_FOLDER)}/UIMPI`;

/** UIMPI ships with one of these in its list, some with a number after it, and anyone could register them. */
const PLACEHOLDER_ADMINS = ['playername', 'yourplayername'];

/** Our key, UIMPI's in config.json, its variables in main.lua, and what a version with a config.json falls back on. */
const KEYS: readonly [SettingKey, string, string[], unknown][] = [
  ['limit', 'max_performance_rating', ['MAX_PERFORMANCE_RATING'], 122],
  ['admins', 'admins', ['ADMIN_NAMES'], []],
  ['voteEnabled', 'vote_enabled', ['VOTE_ENABLED'], false],
  ['voteDurationS', 'vote_duration', ['VOTE_DURATION'], 20],
  ['voteOptions', 'vote_options', ['VOTE_OPTIONS', 'voteOptions'], [80, 100, 120, 150, 200, 250]],
];

type Values = Partial<Record<SettingKey, string>>;

interface Found {
  /** The files that were read. */
  files: string[];
  /** As ours, in JSON. */
  values: Values;
  /** What was left out, and why. */
  problems: string[];
}

function hasFile(name: string): boolean {
  const bytes = readBytes(`${UIMPI_FOLDER}/${name}`, 0);
  return !bytes.ok || bytes.value !== undefined;
}

function textOf(name: string, found: Found): string | undefined {
  const bytes = readBytes(`${UIMPI_FOLDER}/${name}`, MAX_DOCUMENT_BYTES);
  if (!bytes.ok) found.problems.push(`${name}: ${bytes.error}`);
  return bytes.ok && bytes.value !== undefined ? decodeText(bytes.value) : undefined;
}

function readConfig(found: Found): Record<string, unknown> | undefined {
  const text = textOf('config.json', found);
  if (text === undefined) return undefined;
  const json = parseJson(text);
  if (json.ok && isRecord(json.value)) {
    found.files.push('config.json');
    return json.value;
  }
  found.problems.push(`config.json: ${json.ok ? 'it is not a JSON object' : json.error}`);
  return undefined;
}

function readScript(found: Found): Record<string, unknown> {
  const names = KEYS.flatMap((entry) => entry[2]);
  const variables = variablesIn(textOf('main.lua', found) ?? '', names);
  if (Object.keys(variables).length > 0) found.files.push('main.lua');
  return variables;
}

function withoutPlaceholders(admins: unknown, found: Found): unknown[] {
  return (Array.isArray(admins) ? (admins as unknown[]) : [admins]).filter((admin) => {
    if (typeof admin !== 'string') return true;
    if (!PLACEHOLDER_ADMINS.includes(string.gsub(foldKey(admin), '%d', '')[0])) return true;
    found.problems.push(`the admin "${plainLine(admin, 40)}" is a placeholder`);
    return false;
  });
}

/** Newer versions have a config.json, which overrules their main.lua. */
function findSettings(): Found {
  const found: Found = { files: [], values: {}, problems: [] };
  const config = readConfig(found);
  const variables = readScript(found);
  for (const [key, theirKey, names, fallback] of KEYS) {
    const variable = config?.[theirKey] === undefined ? names.find((name) => variables[name] !== undefined) : undefined;
    let given = variable === undefined ? config?.[theirKey] : variables[variable];
    if (given === undefined && config !== undefined) given = fallback;
    if (given === NOT_PLAIN) found.problems.push(`${variable ?? theirKey} is ${NOT_PLAIN}`);
    if (given === undefined || given === NOT_PLAIN) continue;
    const read = SETTINGS[key].read(key === 'admins' ? withoutPlaceholders(given, found) : given, variable ?? theirKey);
    if (read.ok) found.values[key] = writeJson(read.value);
    else found.problems.push(read.error);
  }
  return found;
}

function listed(values: Values): string {
  return KEYS.filter(([key]) => values[key] !== undefined)
    .map(([key]) => `${key} ${values[key] ?? ''}`)
    .join(', ');
}

export function uimpiWarning(): string | undefined {
  if (!hasFile('main.lua')) return undefined;
  return `UIMPI is still installed and will fight over the freeze. Once config/config.json has the settings that you want, delete ${UIMPI_FOLDER} and Resources/Client/UIMPI.zip.`;
}

/** UIMPI's settings as ours, in JSON. Its formula comes along, so that the same cars stay legal. */
export function importedFromUimpi(): Values {
  if (!hasFile('main.lua') && !hasFile('config.json')) return {};
  const { files, values, problems } = findSettings();
  for (const problem of problems) logLine(`Not imported from UIMPI: ${problem}.`);
  if (listed(values) === '') {
    logLine(`Nothing was imported from ${UIMPI_FOLDER}: no setting could be read. Set yours in config/config.json.`);
    return {};
  }
  logLine(`Imported from ${UIMPI_FOLDER}/${files.join(' and ')}: ${listed(values)}, formula uimpi.`);
  if (values.limit === undefined) logLine(`No limit was imported, so it is ${SETTINGS.limit.defaultJson}.`);
  if ((values.admins ?? '[]') === '[]') logLine('No admin was imported. Add yours to "admins" in config/config.json.');
  return { ...values, formula: '"uimpi"' };
}

/** For a start that finds a config of ours, so that nobody deletes UIMPI in the belief that it was imported. */
export function reportNoImport(): void {
  if (!hasFile('main.lua')) return;
  const theirs = listed(findSettings().values);
  logLine(
    `Nothing was imported from UIMPI at this start, since config/config.json exists.${theirs === '' ? '' : ` UIMPI has ${theirs}.`}`,
  );
}
