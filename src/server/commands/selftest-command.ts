import { startSelftest } from '../selftest/run';
import type { AdminCommand } from './command';

export const SELFTEST_COMMAND: AdminCommand = {
  words: 'selftest',
  usage: '',
  help: 'try all that Scrutineer needs of the server, your game and your car',
  isQuery: true,
  run: ({ player, reply }) => startSelftest(player, reply),
};
