import { type Disposable, Uri, ViewColumn, type WebviewPanel, window } from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { GRAPH_REQUEST, type GraphResult } from '../../server/src/lsp/protocol';
import { commandTarget } from './command-target';

/** The dependency picture of one unit, beside the editor. It follows edits. */
export class GraphPanel implements Disposable {
  private panel: WebviewPanel | undefined;
  private source: string | undefined;
  private graph: GraphResult | null = null;

  constructor(private readonly client: LanguageClient) {}

  /** Answers with the page, since a test cannot look into a webview. */
  async show(target: unknown): Promise<string | undefined> {
    this.source = commandTarget(target)?.toString();
    const graph = await this.load();
    if (!graph) {
      return void window.showInformationMessage('There is no unit to draw. Open a unit file or a drop-in first.');
    }
    this.panel ??= this.createPanel();
    this.panel.reveal(undefined, true);
    this.graph = null;
    await this.draw(graph);
    return this.panel?.webview.html;
  }

  async refresh(): Promise<void> {
    const graph = this.panel && (await this.load());
    if (graph) await this.draw(graph);
  }

  dispose(): void {
    this.panel?.dispose();
  }

  private async draw(graph: GraphResult): Promise<void> {
    const { graphPage } = await import('./graph-page');
    if (!this.panel || JSON.stringify(graph) === JSON.stringify(this.graph)) return;
    this.graph = graph;
    this.panel.title = `${graph.nodes[0]?.name} (dependencies)`;
    this.panel.webview.html = graphPage(graph);
  }

  private async load(): Promise<GraphResult | null> {
    return this.source ? this.client.sendRequest(GRAPH_REQUEST, { textDocument: { uri: this.source } }) : null;
  }

  private createPanel(): WebviewPanel {
    const panel = window.createWebviewPanel(
      'unitsmith.graph',
      'Dependencies',
      { viewColumn: ViewColumn.Beside, preserveFocus: true },
      { enableScripts: true, localResourceRoots: [] },
    );
    panel.onDidDispose(() => (this.panel = undefined));
    panel.webview.onDidReceiveMessage((index: unknown) => {
      const uri = typeof index === 'number' ? this.graph?.nodes[index]?.uri : undefined;
      if (uri) void window.showTextDocument(Uri.parse(uri), { viewColumn: ViewColumn.One });
    });
    return panel;
  }
}
