import { expectType, functions, strict, type Table } from './host';

/** The game's filter of input actions. It outlives a level and a reload of the Lua. */
export interface ActionFilter {
  groups: Record<string, string[] | undefined>;
  isOn: Record<string, boolean>;
  blocked: string[];
}

export function newActionFilter(): ActionFilter {
  return { groups: {}, isOn: {}, blocked: [] };
}

export function blockedActions({ blocked }: ActionFilter): string[] {
  return blocked.slice().sort();
}

/** `clear`, which lifts every mod's blocks, is left out on purpose. */
export function actionFilterApi(filter: ActionFilter): Table {
  const members = functions({
    setGroup: (name: string, actions: string[]) => (filter.groups[name] = actions),
    addAction: (_: number, name: string, isBlocked: boolean) => {
      expectType(isBlocked, 'boolean', 'addAction');
      filter.isOn[name] = isBlocked;
      const names = Object.keys(filter.isOn).filter((other) => filter.isOn[other]);
      filter.blocked = names.flatMap((other) => filter.groups[other] ?? [other]);
    },
    isActionBlocked: (action: string) => (filter.blocked.includes(action) ? true : undefined),
  });
  return strict('core_input_actionFilter', members);
}
