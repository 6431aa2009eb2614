import { emit, expectType, fault, functions, strict, type Loose, type Table } from './host';

export interface Role {
  tag: string;
  shorttag: string;
  backcolor: { r: number; g: number; b: number };
}

export interface CarRecord {
  serverVehicleString: string;
  gameVehicleID?: number;
  ownerID: number;
  ownerName: string;
  isLocal: boolean;
  customRole?: Role;
}

interface Person {
  name: string;
  role: Role;
  nickSuffixes: Record<string, string>;
}

/** BeamMP's client, as far as Scrutineer meets it. */
export interface Client {
  isSession: boolean;
  isConnected: boolean;
  records: LuaMap<string, CarRecord>;
  people: LuaMap<number, Person>;
  handlers: { event: string; source: string; run: Loose }[];
}

export function newClient(): Client {
  return { isSession: false, isConnected: false, records: new LuaMap(), people: new LuaMap(), handlers: [] };
}

function roleOf(tag: string | undefined, shortTag: string | undefined, r: number, g: number, b: number): Role {
  const bracketed = (text: string | undefined): string => (text === undefined ? '' : ` [${text}]`);
  return { tag: bracketed(tag), shorttag: bracketed(shortTag), backcolor: { r, g, b } };
}

/** A player is unknown to the client until their first spawn arrives. */
export function addRecord(client: Client, record: CarRecord, badge: string | undefined): void {
  client.records.set(record.serverVehicleString, record);
  const role = roleOf(badge, badge, 0, 0, badge === undefined ? 0 : 180);
  if (!client.people.has(record.ownerID))
    client.people.set(record.ownerID, { name: record.ownerName, role, nickSuffixes: {} });
}

export function nametagOf(client: Client, id: string): string | undefined {
  const record = client.records.get(id);
  const owner = record === undefined ? undefined : client.people.get(record.ownerID);
  if (record === undefined || owner === undefined) return undefined;
  return owner.name + Object.values(owner.nickSuffixes).sort().join('') + (record.customRole ?? owner.role).tag;
}

function vehicleApi(client: Client): Table {
  return functions({
    getVehicles: () => client.records,
    getPlayers: () => client.people,
    getVehicleByGameID: (gameId: number) => {
      for (const [, record] of client.records) if (record.gameVehicleID === gameId) return record;
      return undefined;
    },
    setPlayerNickSuffix: (name: string, key: string, text: string | undefined) => {
      for (const [, person] of client.people) if (person.name === name) person.nickSuffixes[key] = text ?? key;
    },
    setVehicleRole: (id: string, tag: string, shortTag: string, r: number, g: number, b: number) => {
      for (const channel of [r, g, b]) expectType(channel, 'number', 'setVehicleRole');
      const record = client.records.get(id);
      if (record !== undefined) record.customRole = roleOf(tag, shortTag, r, g, b);
    },
    clearVehicleRole: (id: string) => {
      const record = client.records.get(id);
      if (record !== undefined) record.customRole = undefined;
    },
  });
}

export function clientGlobals(client: Client, game: number): Table {
  const events = functions({
    // Registering again does not replace an event's only handler: both then run.
    AddEventHandler: (event: string, run: Loose, source?: string) =>
      client.handlers.push({ event, run, source: source ?? '' }),
    RemoveEventHandler: (event: string, source: string) => {
      const at = client.handlers.findIndex((handler) => handler.event === event && handler.source === source);
      if (at < 0) fault(`RemoveEventHandler: no handler for ${event}`);
      else client.handlers.splice(at, 1);
    },
    TriggerServerEvent: (name: string, data: string) => {
      expectType(data, 'string', 'TriggerServerEvent');
      if (data.length > 500 && data.includes('Zp')) fault('the launcher aborts on a long packet that contains "Zp"');
      if (client.isConnected) emit({ kind: 'event', game, name, data });
    },
  });
  return {
    ...events,
    MPCoreNetwork: strict(
      'MPCoreNetwork',
      functions({ isMPSession: () => client.isSession, getLauncherVersion: () => '2.0.0' }),
    ),
    MPGameNetwork: strict('MPGameNetwork', functions({ launcherConnected: () => client.isConnected })),
    MPVehicleGE: strict('MPVehicleGE', vehicleApi(client)),
  };
}
