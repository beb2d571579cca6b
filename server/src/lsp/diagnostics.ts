import type { Diagnostic, DocumentDiagnosticParams } from 'vscode-languageserver/node';
import { toDiagnostic } from '../features/diagnostics';
import type { Session } from './session';

/** Sends diagnostics to clients that do not ask to pull them, and answers those that do. */
export class Diagnostics {
  readonly pulled: boolean;
  /** The open documents, with their versions. */
  private readonly versions = new Map<string, number>();
  private readonly stale = new Set<string>();
  private scheduled = false;

  constructor(private readonly session: Session) {
    this.pulled = session.client.textDocument?.diagnostic !== undefined;
    session.connection.onRequest('textDocument/diagnostic', ({ textDocument }: DocumentDiagnosticParams) => ({
      kind: 'full',
      items: this.of(textDocument.uri),
    }));
  }

  changed(uri: string, version: number): void {
    this.versions.set(uri, version);
    this.schedule(uri);
  }

  closed(uri: string): void {
    this.versions.delete(uri);
    this.schedule(uri);
  }

  /** After something that may bear on any document. */
  refreshAll(): void {
    for (const uri of this.versions.keys()) this.schedule(uri);
    if (this.pulled && this.session.client.workspace?.diagnostics?.refreshSupport) this.session.ask('workspace/diagnostic/refresh');
  }

  private of(uri: string): Diagnostic[] {
    const view = this.session.view(uri);
    return view ? this.session.results(view).map((result) => toDiagnostic(result, this.session.surroundings)) : [];
  }

  private schedule(uri: string): void {
    if (this.pulled) return;
    this.stale.add(uri);
    if (!this.scheduled) setImmediate(() => this.publish());
    this.scheduled = true;
  }

  private publish(): void {
    this.scheduled = false;
    for (const uri of this.stale) {
      this.stale.delete(uri);
      void this.session.connection.sendDiagnostics({ uri, version: this.versions.get(uri), diagnostics: this.of(uri) });
    }
  }
}
