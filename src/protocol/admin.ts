import { flag, ignoreKey, listOf, record, text } from '../core/data/readers';
import type { CarClass } from '../core/rating/formula';
import type { Regulations } from '../core/regulations/regulations';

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

export const ADMIN_SECTIONS = ['Limit', 'Regulations', 'Cars', 'Checks'] as const;
export type AdminSection = (typeof ADMIN_SECTIONS)[number];

export interface LimitSection extends Pick<AdminFacts, 'formula' | 'formulas' | 'restrictor' | 'voteEnabled'> {
  limit: number;
  /** The class whose top the limit is. */
  topOf?: CarClass;
  mode: string;
  isVoting: boolean;
}

export interface RegulationsSection {
  regulations: Regulations;
  /** The admin's own car. It has no `parts` where the game does not tell them. */
  own?: { model: string; name: string; parts?: readonly string[] };
}

export interface AdminCar {
  id: string;
  owner: string;
  model: string;
  name: string;
  pi?: number;
  class?: CarClass;
  adjustment: number;
  isPlayerExempt: boolean;
  isModelExempt: boolean;
}

export interface CarsSection {
  cars: AdminCar[];
  /** How many more the search box can find. */
  more: number;
}

/** One section at a time, so that the game works out no more than is seen. */
export type AdminView = { reply: string[] } & (
  | ({ section: 'Limit' } & LimitSection)
  | ({ section: 'Regulations' } & RegulationsSection)
  | ({ section: 'Cars' } & CarsSection)
  | { section: 'Checks'; flags: RecentFlag[] }
);
