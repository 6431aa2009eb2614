import type { Topic } from './topic';

const en = {
  app: {},
  chat: {},
};

export const regulations: Topic<typeof en> = { en };
