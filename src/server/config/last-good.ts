import { formatVersion, mapOf, record, text } from '../../core/data/readers';
import { loadStored, saveStored } from '../host/stored';

const FILE_NAME = 'last-good.json';
const MAX_FILES = 200;

/** The last readable text of the config and of each formula file, so that a broken one survives a restart too. */
interface LastGood {
  version: number;
  files: Record<string, string | undefined>;
}

const read = record<LastGood>({ version: formatVersion(1), files: mapOf(text(1e6), MAX_FILES) });

let lastGood: LastGood | undefined;

function loaded(): LastGood {
  lastGood ??= loadStored(FILE_NAME, read) ?? { version: 1, files: {} };
  return lastGood;
}

export function lastGoodText(fileName: string): string | undefined {
  return loaded().files[fileName];
}

export function rememberGoodText(fileName: string, fileText: string): void {
  const { files } = loaded();
  if (files[fileName] === fileText || (files[fileName] === undefined && Object.keys(files).length >= MAX_FILES)) return;
  files[fileName] = fileText;
  saveStored(FILE_NAME, loaded());
}
