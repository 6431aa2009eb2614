import { trimmed } from '../core/data/text';
import { ratingText } from '../protocol/notice';
import { liveEntry, session } from './session';

const SUFFIX_KEY = 'scrutineer';
const PLAIN_BACKGROUND = { r: 0, g: 0, b: 0 };

// A suffix leaves badges and other mods alone, but shows on all of a player's vehicles: right only if there is one.
const suffixes = new LuaMap<string, string>();

// With several vehicles, each gets a role of its own that repeats the owner's badge and colour.
const roles = new LuaMap<string, { text: string; role: NametagRole | undefined }>();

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

/** Brings every tag up to date. Returns false while a rated car has not reached BeamMP's table. */
export function refreshNametags(): boolean {
  if (MPVehicleGE === undefined) return true;
  const records = MPVehicleGE.getVehicles();
  const counts = new LuaMap<number, number>();
  for (const [, record] of records) {
    if (record !== undefined) counts.set(record.ownerID, (counts.get(record.ownerID) ?? 0) + 1);
  }
  const wanted = new LuaMap<string, string>();
  for (const [id, record] of records) {
    if (record === undefined || record.isLocal === true) continue;
    const label = labelOf(id);
    const isAlone = counts.get(record.ownerID) === 1;
    if (isAlone && label !== undefined) wanted.set(record.ownerName, ` [${label}]`);
    setRole(id, record, isAlone ? undefined : label);
  }
  setSuffixes(wanted);
  for (const [id] of roles) if (records.get(id) === undefined) roles.delete(id);
  for (const [id] of session.roster) if (labelOf(id) !== undefined && records.get(id) === undefined) return false;
  return true;
}
