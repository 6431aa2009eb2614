import { flag, ignoreKey, listOf, record, text } from '../core/data/readers';

export const MAX_REPLY_LINES = 80;
export const MAX_LINE_BYTES = 600;

export interface RecentFlag {
  /** The server's clock: "20:15". */
  time: string;
  text: string;
}

/** What only admins are sent, for their tab. */
export interface AdminFacts {
  formula: string;
  formulas: string[];
  restrictor: string;
  voteEnabled: boolean;
  /** In lower case, and by name where the account behind an id is known. */
  exemptModels: string[];
  exemptPlayers: string[];
  /** Latest first. */
  flags: RecentFlag[];
}

const name = text(200);
const line = text(MAX_LINE_BYTES + 3);

export const readReplyLines = listOf(line, MAX_REPLY_LINES);

export const readAdminFacts = record<AdminFacts>(
  {
    formula: name,
    formulas: listOf(name, 200),
    restrictor: name,
    voteEnabled: flag,
    exemptModels: listOf(name, 1000),
    exemptPlayers: listOf(name, 1000),
    flags: listOf(record<RecentFlag>({ time: name, text: line }, ignoreKey), 100),
  },
  ignoreKey,
);
