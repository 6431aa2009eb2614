import { writeJson } from '../../core/data/json-write';
import { DATA_FOLDER, rename, writeBytes } from '../host/files';

const LOG_VERSION = 1;
const LOG_PATH = `${DATA_FOLDER}/log.jsonl`;
const OLDER_LOG_PATH = `${DATA_FOLDER}/log.1.jsonl`;
const MAX_LOG_BYTES = 1024 * 1024;

let lines: string[] = [];

export function audit(kind: 'verdict' | 'flag' | 'removal' | 'admin' | 'rules', facts: object): void {
  lines.push(writeJson({ ...facts, version: LOG_VERSION, kind, time: os.date('!%Y-%m-%dT%H:%M:%SZ') }));
}

/** One write for all that a tick brought. A full log replaces the older one. */
export function flushAudit(): void {
  if (lines.length === 0) return;
  const sizeBytes = writeBytes(LOG_PATH, `${lines.join('\n')}\n`, 'ab');
  lines = [];
  if (sizeBytes !== false && sizeBytes >= MAX_LOG_BYTES) rename(LOG_PATH, OLDER_LOG_PATH);
}
