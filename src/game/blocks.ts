import type { Block } from '../protocol/to-game';
import { session } from './session';

/** Groups are shared by all mods, and add up. Ours is the only one that we touch. */
const GROUP = 'scrutineer';

/** The game's input actions. `pause` is left free, or a paused player could never go on. */
const ACTIONS: Record<Block, string[]> = {
  boost: ['funBoost', 'funBoostBackwards', 'funFling', 'funFlingDownward', 'forceField'],
  shedding: ['funHinges', 'funBreak', 'funBoom', 'latchesOpen'],
  console: ['toggleConsoleNG', 'cefdev_console_toggle'],
  editor: ['editorToggle', 'objectEditorToggle', 'editorSafeModeToggle'],
  nodeGrabber: [
    'nodegrabberAction',
    'nodegrabberGrab',
    'nodegrabberRender',
    'nodegrabberStrength',
    'nodegrabberPadMode',
  ],
  slowMotion: ['slower_motion', 'faster_motion', 'toggle_slow_motion'],
};

const NONE: Block[] = [];

/** Unknown at first: the game keeps blocks through a reload of its Lua. */
let applied: Block[] | undefined;

export function refreshBlocks(): void {
  const wanted = session.standing?.blocks ?? NONE;
  if (wanted === applied) return;
  applied = wanted;
  if (core_input_actionFilter?.setGroup === undefined || core_input_actionFilter.addAction === undefined) {
    if (wanted.length > 0) log('W', 'scrutineer', 'This game has no action filter, so nothing is blocked.');
    return;
  }
  core_input_actionFilter.setGroup(
    GROUP,
    wanted.flatMap((block) => ACTIONS[block]),
  );
  core_input_actionFilter.addAction(0, GROUP, wanted.length > 0);
}
