import { trimmed } from '../core/data/text';
import { ratingText } from '../protocol/notice';
import { wakeIn } from './clock';
import { liveEntry, session, stale } from './session';
import { advance, WHOLE_FRAME, type Steps } from './steps';

const SUFFIX_KEY = 'scrutineer';
const CARS_PER_FRAME = 40;
const LOOK_AGAIN_S = 1;
const PLAIN_BACKGROUND = { r: 0, g: 0, b: 0 };

// A suffix leaves badges and other mods alone, but shows on all of a player's vehicles: right only if there is one.
const suffixes = new LuaMap<string, string>();

// With several vehicles, each gets a role of its own that repeats the owner's badge and colour.
const roles = new LuaMap<string, { text: string; role: NametagRole | undefined }>();

let tagging: Steps<void> | undefined;

/** A rated car has not reached BeamMP's table. */
let isCarAwaited = false;

function labelOf(id: string): string | undefined {
  const entry = liveEntry(id);
  return session.rules?.nametags === true && entry?.pi !== undefined ? ratingText(entry) : undefined;
}

/** BeamMP adds the outer brackets: " [Moderator]" and "B 226" give " [Moderator] [B 226]". */
function afterBadge(badge: string | undefined, label: string): string {
  const text = trimmed(badge ?? '');
  return text.startsWith('[') ? `${text.substring(1)} [${label}` : label;
}

function setRole(id: string, record: MultiplayerVehicle, label: string | undefined): void {
  const ours = roles.get(id);
  const isOursShown = ours !== undefined && record.customRole === ours.role;
  if (!isOursShown) roles.delete(id);
  // There is one slot, and another plugin that holds it keeps it.
  if (!isOursShown && record.customRole !== undefined) return;
  // A role that could not be cleared would outlive its rating.
  const isWanted = label !== undefined && MPVehicleGE?.clearVehicleRole !== undefined;
  const owner = isWanted ? MPVehicleGE?.getPlayers?.().get(record.ownerID) : undefined;
  if (label === undefined || owner === undefined) {
    if (isOursShown) MPVehicleGE?.clearVehicleRole?.(id);
    roles.delete(id);
    return;
  }
  const badge = owner.customRole ?? owner.role;
  const text = afterBadge(badge?.tag, label);
  if (isOursShown && ours.text === text) return;
  const { r, g, b } = badge?.backcolor ?? PLAIN_BACKGROUND;
  MPVehicleGE?.setVehicleRole?.(id, text, afterBadge(badge?.shorttag, label), r, g, b);
  roles.set(id, { text, role: record.customRole });
}

function setSuffixes(wanted: LuaMap<string, string>): void {
  for (const [name] of suffixes) {
    // Cleared with empty text: nil would show the key.
    if (!wanted.has(name)) MPVehicleGE?.setPlayerNickSuffix?.(name, SUFFIX_KEY, '');
    suffixes.delete(name);
  }
  for (const [name, text] of wanted) {
    // Set even if unchanged: a player who rejoined under the same name has lost it.
    MPVehicleGE?.setPlayerNickSuffix?.(name, SUFFIX_KEY, text);
    suffixes.set(name, text);
  }
}

function* tagAll(): Steps<void> {
  const records = MPVehicleGE?.getVehicles();
  if (records === undefined) return;
  const [ids, counts] = [[] as string[], new LuaMap<number, number>()];
  for (const [id, record] of records) {
    if (record !== undefined) counts.set(record.ownerID, (counts.get(record.ownerID) ?? 0) + 1);
    ids.push(id);
  }
  const wanted = new LuaMap<string, string>();
  for (const id of ids) {
    yield WHOLE_FRAME / CARS_PER_FRAME;
    const record = records.get(id);
    if (record === undefined || record.isLocal === true) continue;
    const label = labelOf(id);
    const isAlone = counts.get(record.ownerID) === 1;
    if (isAlone && label !== undefined) wanted.set(record.ownerName, ` [${label}]`);
    setRole(id, record, isAlone ? undefined : label);
  }
  setSuffixes(wanted);
  for (const [id] of roles) if (records.get(id) === undefined) roles.delete(id);
  for (const [id] of session.roster) isCarAwaited ||= records.get(id) === undefined && labelOf(id) !== undefined;
}

/** Brings every tag up to date, a few cars in each frame. */
export function refreshNametags(): void {
  if (tagging === undefined && (stale.tags || isCarAwaited)) {
    [stale.tags, isCarAwaited] = [false, false];
    tagging = tagAll();
  }
  const steps = tagging;
  // Unset first, so that steps that throw are dropped.
  tagging = undefined;
  if (steps !== undefined) tagging = advance(steps);
  if (stale.tags || isCarAwaited) wakeIn(stale.tags ? 0 : LOOK_AGAIN_S);
}

/** All at once, since an extension that is unloaded gets no more frames. */
export function clearNametags(): void {
  tagging = undefined;
  for (const [id] of roles) {
    const record = MPVehicleGE?.getVehicles().get(id);
    if (record !== undefined) setRole(id, record, undefined);
    roles.delete(id);
  }
  setSuffixes(new LuaMap());
}
