import type { Diagnostic, DocumentDiagnosticParams } from 'vscode-languageserver/node';
import { toDiagnostic } from '../features/diagnostics';
import type { Session } from './session';

/** The edited document never waits. The others follow once typing pauses. */
const OTHERS_AFTER_MS = 40;

/** Sends diagnostics to clients that do not ask to pull them, and answers those that do. */
export class Diagnostics {
  readonly pulled: boolean;
  private readonly documents = new Map<string, { version: number; published?: string }>();
  private readonly edited = new Set<string>();
  private isBurst = false;
  private readonly othersTimer = setTimeout(() => this.publishOthers(), OTHERS_AFTER_MS).unref();

  constructor(private readonly session: Session) {
    this.pulled = session.client.textDocument?.diagnostic !== undefined;
    session.onRequest<DocumentDiagnosticParams>('textDocument/diagnostic', ({ textDocument }) => ({
      kind: 'full',
      items: this.of(textDocument.uri),
    }));
  }

  changed(uri: string, version: number): void {
    this.documents.set(uri, { version });
    if (this.pulled) return;
    if (this.edited.size === 0) setImmediate(() => setImmediate(() => this.publishEdited()));
    else this.isBurst = true;
    this.edited.add(uri);
  }

  closed(uri: string): void {
    this.documents.delete(uri);
    this.edited.delete(uri);
    if (!this.pulled) this.session.notify('textDocument/publishDiagnostics', { uri, diagnostics: [] });
    this.refreshAll();
  }

  /** After something that may bear on any document. */
  refreshAll(): void {
    this.othersTimer.refresh();
  }

  private of(uri: string): Diagnostic[] {
    const view = this.session.view(uri);
    return view ? this.session.results(view).map((result) => toDiagnostic(result, this.session.surroundings)) : [];
  }

  /** The connection hands over one message a turn, so a turn without an edit marks the end of a burst. */
  private publishEdited(): void {
    const waits = this.isBurst;
    this.isBurst = false;
    if (waits) return void setImmediate(() => this.publishEdited());
    for (const uri of this.edited) this.publish(uri);
    this.edited.clear();
    if (this.documents.size > 1) this.refreshAll();
  }

  private publishOthers(): void {
    if (!this.pulled) for (const uri of this.documents.keys()) this.publish(uri);
    else if (this.documents.size > 0 && this.session.client.workspace?.diagnostics?.refreshSupport) {
      this.session.ask('workspace/diagnostic/refresh');
    }
  }

  /** Sends nothing if the client has it already. */
  private publish(uri: string): void {
    const document = this.documents.get(uri);
    const diagnostics = this.of(uri);
    const published = JSON.stringify(diagnostics);
    if (!document || document.published === published) return;
    document.published = published;
    this.session.notify('textDocument/publishDiagnostics', { uri, version: document.version, diagnostics });
  }
}
