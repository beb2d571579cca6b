import { Uri, window } from 'vscode';

/** The file that a command is meant for: a lens passes a string, a menu a Uri, the palette and key bindings nothing. */
export function commandTarget(argument: unknown): Uri | undefined {
  if (typeof argument === 'string') return Uri.parse(argument);
  return argument instanceof Uri ? argument : window.activeTextEditor?.document.uri;
}
