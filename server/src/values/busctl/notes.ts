import type { BusMember } from '../../schema/bus';
import type { Span } from '../../syntax/span';
import type { Word } from './words';

/** What is known of one word of a busctl call. */
export interface Slot {
  readonly span: Span;
  /** What it stands for, for an inlay hint. */
  readonly label?: string | undefined;
  /** What could stand here. */
  readonly choices?: readonly string[] | undefined;
  /** For a method or property of the manager. */
  readonly member?: BusMember | undefined;
  readonly isMethod?: boolean;
}

export interface Fault {
  readonly span: Span;
  /** A clause, and any advice as further sentences. */
  readonly reason: string;
  readonly replacement?: string | undefined;
}

export class Notes {
  readonly slots: Slot[] = [];
  readonly faults: Fault[] = [];

  slot({ source }: Word, details: Omit<Slot, 'span'>): void {
    this.slots.push({ span: source.span, ...details });
  }

  /** Returns false, so that a check can end with it. */
  fault({ source }: Word, reason: string, replacement?: string): false {
    this.faults.push({
      span: source.span,
      reason: replacement ? `${reason}. Did you mean ${replacement}?` : `${reason}.`,
      replacement,
    });
    return false;
  }
}
