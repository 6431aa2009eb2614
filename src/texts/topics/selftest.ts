import type { Topic } from './topic';

const en = {
  app: {},
  chat: {},
};

export const selftest: Topic<typeof en> = { en };
