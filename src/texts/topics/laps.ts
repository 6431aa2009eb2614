import type { Topic } from './topic';

const en = {
  app: {},
  chat: {},
};

export const laps: Topic<typeof en> = { en };
