import type { Topic } from './topic';

const en = {
  app: {},
  chat: {},
};

export const catalogue: Topic<typeof en> = { en };
