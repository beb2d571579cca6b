import type { CodeLens } from 'vscode-languageserver-types';
import { TOP } from './cursor';

/** Makes lenses for the top of a document, whose commands take its URI. */
export const lensMaker =
  (uri: string) =>
  (title: string, command: string): CodeLens => ({ range: TOP, command: { title, command, arguments: [uri] } });
