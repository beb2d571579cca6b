import { createInterface } from 'node:readline';
import { window, workspace } from 'vscode';
import { CloseAction, type InitializeParams, LanguageClient, type Middleware } from 'vscode-languageclient/node';

const SETTINGS_SECTION = 'unitsmith';
const LONGEST_REASON = 300;

/** Runs the server on the editor's own Node. A failed start gives one message, with the server's own reason. */
export class UnitsmithClient extends LanguageClient {
  private hasStarted = false;
  private startupComplaint: string | undefined;

  /** `clientCommands` are the commands of this extension that the server may put in its lenses. */
  constructor(
    program: string,
    private readonly clientCommands: string[],
    middleware: Middleware,
  ) {
    const env = { ...process.env, ELECTRON_RUN_AS_NODE: '1' };
    super(
      SETTINGS_SECTION,
      'Unitsmith',
      { command: process.execPath, args: [program, 'lsp', '--stdio'], options: { env } },
      {
        documentSelector: [{ language: 'systemd' }],
        initializationOptions: () => ({
          ...workspace.getConfiguration().get<object>(SETTINGS_SECTION),
          untrusted: !workspace.isTrusted,
        }),
        synchronize: { configurationSection: SETTINGS_SECTION },
        middleware,
        initializationFailedHandler: () => false,
        errorHandler: {
          error: (...report) => onceStarted.error(...report),
          closed: () => (this.hasStarted ? onceStarted.closed() : { action: CloseAction.DoNotRestart, handled: true }),
        },
        stdioOptions: {
          stdout: (input, log) => createInterface({ input }).on('line', (line) => log.info(line)),
          stderr: (input, log) =>
            createInterface({ input }).on('line', (line) => {
              log.error(line);
              if (/^(\w*Error|unitsmith)\b/.test(line)) this.startupComplaint ??= line.slice(0, LONGEST_REASON);
            }),
        },
      },
    );
    const onceStarted = this.createDefaultErrorHandler();
  }

  async startOrExplain(): Promise<void> {
    try {
      await this.start();
      this.hasStarted = true;
    } catch (error) {
      const reason = this.startupComplaint ?? (error instanceof Error ? error.message : String(error));
      void window.showErrorMessage(`Unitsmith's language server did not start. ${reason}`, 'Show Log').then((choice) => {
        if (choice) this.outputChannel.show();
      });
    }
  }

  /** The library's own pop-ups during start-up speak only of a lost connection, so they go to the log alone. */
  override error(message: string, data?: unknown, showNotification?: boolean | 'force'): void {
    super.error(message, data, this.hasStarted && showNotification);
  }

  protected override fillInitializeParams(params: InitializeParams): void {
    super.fillInitializeParams(params);
    params.capabilities.experimental = { unitsmithCommands: this.clientCommands };
  }
}
