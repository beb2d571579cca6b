import type { CompletionItem, Position } from 'vscode-languageserver-types';
import type { View } from '../../units/workspace';
import { cursorAt } from '../cursor';
import type { Surroundings } from '../surroundings';
import { keyItems } from './keys';
import { sectionItems, skeletonItems } from './sections';
import { specifierItems } from './specifiers';
import { valueItems } from './values';

export const TRIGGER_CHARACTERS = ['[', '=', '%', '@', '/'];

export interface CompletionOptions {
  readonly snippets: boolean;
  /** The character that opened the list, if the user did not ask for it. */
  readonly trigger?: string | undefined;
}

export function completion(
  view: View,
  position: Position,
  options: CompletionOptions,
  surroundings: Surroundings,
): readonly CompletionItem[] {
  const cursor = cursorAt(view, position);
  if (!cursor) return [];
  const { entry, offset } = cursor;
  const { kind, content, span } = entry.line;
  if (kind === 'comment' || kind === 'control') return [];
  if (content[span.start] === '[') return sectionItems(cursor);
  // After a typed "=", Enter must still make an empty assignment, which is how a list is reset.
  if (options.trigger === '=' && entry.directive?.accumulates && entry.directive.empty === 'resets') return [];
  if (kind === 'assignment' && offset > content.indexOf('=')) {
    return specifierItems(cursor) ?? valueItems(view, cursor, surroundings);
  }
  if (options.trigger) return [];
  if (entry.section === undefined) return [...skeletonItems(view, cursor, options.snippets), ...sectionItems(cursor)];
  return keyItems(cursor);
}
