import { fileApis, putFile } from './disk';
import {
  addTime,
  compile,
  emit,
  expectType,
  fault,
  functions,
  newTiming,
  onMainThreadOnly,
  standardGlobals,
  strict,
  type Loose,
  type Table,
} from './host';
import { MAP_SETTING, mpApi, type Server } from './server-api';

let server: Server | undefined;

function running(): Server {
  return server ?? error('the server has not been created');
}

/** With a `clockStepS`, each look at the processor's clock takes that long, so a seeded run repeats exactly. */
function boot(clockStepS: number | undefined): void {
  const self = running();
  let usedS = 0;
  [self.seats, self.handlers, self.timers, self.deferred] = [new LuaMap(), new LuaMap(), [], []];
  self.disk.writesLeft = undefined;
  self.hasNetwork = false;
  const system = functions({
    time: (date?: LuaDateInfo) => (date === undefined ? Math.floor(self.wallS) : os.time(date)),
    date: (format: string, timeS?: number) => os.date(format, timeS ?? Math.floor(self.wallS)),
    clock: () => (clockStepS === undefined ? os.clock() : (usedS += clockStepS)),
  });
  const print = (text: string): void => {
    expectType(text, 'string', 'print, which mangles numbers');
    emit({ kind: 'log', text });
  };
  const { io, FS } = fileApis(self.disk);
  self.env = Object.assign(standardGlobals(['utf8', 'collectgarbage']), onMainThreadOnly('_G', functions({ print })), {
    io,
    FS: onMainThreadOnly('FS', FS),
    MP: Object.assign(onMainThreadOnly('MP', mpApi(self)), { Settings: strict('MP.Settings', { Map: MAP_SETTING }) }),
    os: strict('os', system),
  });
}

function fire(event: string, ...values: unknown[]): unknown[] {
  const self = running();
  const results: unknown[] = [];
  for (const name of self.handlers.get(event) ?? []) {
    const startS = os.clock();
    const [succeeded, outcome] = pcall(self.env[name] as Loose, ...values);
    addTime(self.timing, startS);
    if (!succeeded) fault(`Lua error in ${event}: ${tostring(outcome)}`);
    // Only an integer cancels, and JSON could not tell it from a float.
    else if (outcome !== undefined)
      results.push(math.type(outcome as number) === 'float' ? tostring(outcome) : outcome);
  }
  for (let next = self.deferred.shift(); next !== undefined; next = self.deferred.shift()) fire(...next);
  return results;
}

/** A timer that falls behind skips ticks, as the real one does. */
function advance(dtS: number): void {
  const self = running();
  const [fromS, fromWallS] = [self.nowS, self.wallS];
  for (;;) {
    let timer: Server['timers'][number] | undefined;
    for (const other of self.timers) if (other.dueS <= (timer?.dueS ?? fromS + dtS + 1e-9)) timer = other;
    if (timer === undefined) break;
    self.nowS = Math.max(self.nowS, timer.dueS);
    self.wallS = fromWallS + self.nowS - fromS;
    timer.dueS = self.nowS + timer.intervalS;
    fire(timer.name);
  }
  [self.nowS, self.wallS] = [fromS + dtS, fromWallS + dtS];
}

let lastPlugin: string | undefined;
let compiled: { source: string; path: string; bytecode: string } | undefined;

/** Most runs load the same plugin again and again. */
function bytecodeOf(source: string, path: string): string {
  if (compiled?.source !== source || compiled.path !== path)
    compiled = { source, path, bytecode: string.dump(compile(source, path, {})) };
  return compiled.bytecode;
}

function heapKb(): number {
  collectgarbage('collect');
  collectgarbage('collect');
  let diskBytes = compiled === undefined ? 0 : compiled.source.length + compiled.bytecode.length;
  for (const [, pieces] of running().disk.files) for (const piece of pieces) diskBytes += piece.length + 40;
  return collectgarbage('count') - diskBytes / 1024;
}

function setVehicle(pid: number, vid: number, data: string | undefined): void {
  const vehicles = running().seats.get(pid)?.vehicles;
  if (data === undefined) vehicles?.delete(vid);
  else vehicles?.set(vid, data);
}

export const SERVER_OPERATIONS = functions({
  createServer: (wallS: number) => {
    const disk = { files: new LuaMap<string, string[]>(), folders: new LuaSet<string>(), isReadOnly: false };
    server = {
      env: {},
      seats: new LuaMap(),
      handlers: new LuaMap(),
      timers: [],
      deferred: [],
      disk,
      level: '/levels/gridmap_v2/info.json',
      nowS: 0,
      wallS,
      timing: newTiming(),
    };
  },
  boot,
  // The real server names a chunk by its path, with no "@".
  runScript: (path: string) => {
    const startS = os.clock();
    compile(bytecodeOf(running().disk.files.get(path)?.join('') ?? '', path), path, running().env)();
    fire('onInit');
    return os.clock() - startS;
  },
  fire,
  advance,
  /** Time passes, and no timer fires. */
  stall: (dtS: number) => {
    running().nowS += dtS;
    running().wallS += dtS;
  },
  setLevel: (level: string) => (running().level = level),
  setWallClock: (wallS: number) => (running().wallS = wallS),
  seat: (pid: number, name: string, isGuest: boolean, accountId?: string) => {
    const empty = { vehicles: new LuaMap<number, string>(), positions: new LuaMap<number, Table>() };
    running().seats.set(pid, { ...empty, name, isGuest, accountId, isLoaded: false });
    running().hasNetwork = true;
  },
  markLoaded: (pid: number) => {
    Object.assign(running().seats.get(pid) ?? {}, { isLoaded: true });
  },
  unseat: (pid: number) => running().seats.delete(pid),
  setVehicle,
  setPositions: (packets: [number, number, Table][]) => {
    for (const [pid, vid, packet] of packets) {
      if (packet.isParked === true) packet.parkedAtS = running().nowS;
      running().seats.get(pid)?.positions.set(vid, packet);
    }
  },
  positionOf: (pid: number, vid: number) => running().seats.get(pid)?.positions.get(vid),
  writeFile: (path: string, content?: string) => putFile(running().disk, path, content),
  installPlugin: (path: string, source?: string) => putFile(running().disk, path, (lastPlugin = source ?? lastPlugin)),
  readFile: (path: string) => running().disk.files.get(path)?.join(''),
  listFiles: () => Object.keys(running().disk.files).sort(),
  setDisk: (isReadOnly: boolean, writesLeft?: number) => {
    [running().disk.isReadOnly, running().disk.writesLeft] = [isReadOnly, writesLeft];
  },
  timerNames: () => running().timers.map(({ name }) => name),
  handlerNames: (event: string) => running().handlers.get(event) ?? [],
  eventNames: () => Object.keys(running().handlers).sort(),
  takeServerTiming: () => {
    const { timing } = running();
    running().timing = newTiming();
    return timing;
  },
  heapKb,
});
