import { hasRegulations, type Regulations } from '../core/regulations/regulations';
import { carNameSoon } from './names';
import { session } from './session';
import type { Tab } from './tab';

function withRealNames({ models, bannedModels, ...others }: Regulations): Regulations {
  const named = (keys?: string[]): string[] | undefined => keys?.map((key) => carNameSoon(key));
  return { ...others, models: named(models), bannedModels: named(bannedModels) };
}

export const rulesTab: Tab<Regulations> = {
  isOffered: () =>
    session.rules !== undefined && session.rules.mode !== 'off' && hasRegulations(session.rules.regulations),
  view: () => withRealNames(session.rules?.regulations ?? {}),
};
