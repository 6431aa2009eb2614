import type { CarClass } from '../core/rating/formula';
import type { Regulations } from '../core/regulations/regulations';
import type { AdminFacts, RecentFlag } from './admin';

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
