import { parseDecimal } from '../../core/data/decimal';
import { oneOf } from '../../core/data/readers';
import { CLASSES, classOf, MAX_PI } from '../../core/rating/formula';
import { keysInOrder } from '../../lua/in-order';
import { carToken } from '../../protocol/car-names';
import { ratingText } from '../../protocol/notice';
import { pause } from '../host/jobs';
import { allBuilds, type Build } from '../records/garage';
import { textIn } from '../roster/chat';
import { rules } from '../rules/in-force';
import { adjustedPi } from '../rules/ratings';
import { answerInSlices, pageOf, type Caller } from './command';

/** The legal builds that pass `filter`, by PI and then by name. Grouping is several times quicker than sorting 2,000. */
function legalByPi(filter: string | undefined): LuaMap<number, LuaMap<string, Build>> {
  const { limit, mode, formula } = rules();
  const wantedClass = oneOf(CLASSES)(filter, 'class');
  const wantedModel = wantedClass.ok ? undefined : filter?.toLowerCase();
  const groups = new LuaMap<number, LuaMap<string, Build>>();
  for (const build of allBuilds()) {
    pause();
    if (build.pi === undefined || build.ratedWith !== formula) continue;
    const pi = adjustedPi(build.pi, build.model);
    if ((pi > limit && mode !== 'off') || (wantedClass.ok && classOf(pi, formula) !== wantedClass.value)) continue;
    if (wantedModel !== undefined && !build.model.toLowerCase().includes(wantedModel)) continue;
    const group = groups.get(pi) ?? new LuaMap<string, Build>();
    group.set(build.config === '' ? build.model : `${build.model} ${build.config}`, build);
    groups.set(pi, group);
  }
  return groups;
}

function buildLines(caller: Caller, args: string[]): string[] {
  const isPageOnly = args.length === 1 && parseDecimal(args[0]) !== undefined;
  const groups = legalByPi(isPageOnly ? undefined : args[0]);
  const named = new LuaSet<string>();
  const found: { build: Build; name: string; pi: number }[] = [];
  for (let pi = MAX_PI; pi >= 0; pi--) {
    const group = groups.get(pi);
    if (group !== undefined) pause();
    for (const name of group === undefined ? [] : keysInOrder(group)) {
      if (!named.has(name)) found.push({ build: group?.get(name) as Build, name, pi });
      named.add(name);
    }
  }
  if (found.length === 0) return [textIn(caller.language, 'noBuilds')];
  const { items, page, pages } = pageOf(caller, found, args[isPageOnly ? 0 : 1]);
  const lines = items.map(
    ({ build, name, pi }) => `${ratingText({ pi, class: classOf(pi, rules().formula) })}  ${carToken(build, name)}`,
  );
  return [textIn(caller.language, 'carsPage', { page, pages }), ...lines];
}

/** "What can I drive here?": the fastest legal build of each configuration that the server has seen. */
export function listBuilds(caller: Caller, args: string[]): string[] {
  return answerInSlices('answers', () => buildLines(caller, args), caller.reply) ?? [];
}
