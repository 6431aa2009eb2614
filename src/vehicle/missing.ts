import { missingCalls } from '../lua/try-calls';
import { optionalCalls, VEHICLE_CALLS } from '../protocol/host-calls';
import { powerSources } from './fitted';
import { callGame } from './to-game';

export function firstEngine(): PowertrainDevice | undefined {
  const [isRead, sources] = pcall(powerSources);
  return isRead && sources.length > 0 ? sources[0].device : undefined;
}

/** Once for each build. A vehicle with no engine lacks nothing that an engine has. */
export function tellMissingCalls(): void {
  const engine = firstEngine();
  const calls = optionalCalls(VEHICLE_CALLS).filter((call) => engine !== undefined || !call.startsWith('engine.'));
  const missing = missingCalls(calls, { engine });
  if (missing.length > 0) callGame('takeMissing', missing);
}
