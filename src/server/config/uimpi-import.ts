import { MAX_DOCUMENT_BYTES } from '../../core/data/document';
import { parseJson } from '../../core/data/json-parse';
import { writeJson } from '../../core/data/json-write';
import { isRecord } from '../../core/data/readers';
import { folderOf, PLUGIN_FOLDER, readBytes } from '../host/files';
import { logLine } from '../host/host';
import { decodeText } from './decode';
import { SETTINGS, type SettingKey } from './settings';

const UIMPI_FOLDER = `${folderOf(PLUGIN_FOLDER)}/UIMPI`;

/** UIMPI ships with this name in its list, and anyone could register it. */
const PLACEHOLDER_ADMIN = 'Player_name';

/** Our key, UIMPI's, and what UIMPI uses where its file is silent. */
const KEYS: readonly [SettingKey, string, unknown][] = [
  ['limit', 'max_performance_rating', 122],
  ['admins', 'admins', []],
  ['voteEnabled', 'vote_enabled', false],
  ['voteDurationS', 'vote_duration', 20],
  ['voteOptions', 'vote_options', [80, 100, 120, 150, 200, 250]],
];

export function uimpiWarning(): string | undefined {
  const script = readBytes(`${UIMPI_FOLDER}/main.lua`, 0);
  if (script.ok && script.value === undefined) return undefined;
  return `UIMPI is still installed and will fight over the freeze. Delete ${UIMPI_FOLDER} and Resources/Client/UIMPI.zip.`;
}

/** UIMPI's settings as ours, in JSON. Its formula comes along, so that the same cars stay legal. */
export function importedFromUimpi(): Partial<Record<SettingKey, string>> {
  const path = `${UIMPI_FOLDER}/config.json`;
  const bytes = readBytes(path, MAX_DOCUMENT_BYTES);
  if (bytes.ok && bytes.value === undefined) return {};
  const json = bytes.ok ? parseJson(decodeText(bytes.value ?? '')) : bytes;
  if (!json.ok || !isRecord(json.value)) {
    logLine(`${path} was not imported: ${json.ok ? 'it is not a JSON object' : json.error}.`);
    return {};
  }
  const values: Partial<Record<SettingKey, string>> = { formula: '"uimpi"' };
  for (const [key, theirKey, theirDefault] of KEYS) {
    const given = json.value[theirKey] ?? theirDefault;
    const value = Array.isArray(given) ? given.filter((item) => item !== PLACEHOLDER_ADMIN) : given;
    const read = SETTINGS[key].read(value, theirKey);
    if (read.ok) values[key] = writeJson(read.value);
    else logLine(`Not imported from UIMPI: ${read.error}.`);
  }
  logLine(
    `Imported ${path}: limit ${values.limit ?? SETTINGS.limit.defaultJson}, formula uimpi, admins ${values.admins ?? '[]'}.`,
  );
  return values;
}
