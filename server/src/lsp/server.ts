import { createConnection, ErrorCodes, ResponseError, TextDocumentSyncKind, type Connection, type InitializeParams, type ServerCapabilities } from 'vscode-languageserver/node';
import { version } from '../../../package.json';
import { Configuration } from './configuration';
import { Diagnostics } from './diagnostics';
import { followDocuments } from './documents';
import { serveEditing } from './editing';
import { serveInstances, type Commands } from './instances';
import { Session } from './session';

export function startServer(): void {
  const connection = createConnection(process.stdin, process.stdout);
  connection.onInitialize((params) => ({ capabilities: serve(connection, params), serverInfo: { name: 'unitsmith', version } }));
  connection.listen();
}

function serve(connection: Connection, params: InitializeParams): ServerCapabilities {
  const session = new Session(connection, params.capabilities);
  const diagnostics = new Diagnostics(session);
  const refreshAll = (): void => {
    diagnostics.refreshAll();
    session.refreshDecorations();
  };
  const configuration = new Configuration(session, params.initializationOptions, refreshAll);
  connection.onInitialized(() => void configuration.start());
  followDocuments(session, diagnostics);
  return {
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
    diagnosticProvider: diagnostics.pulled ? { interFileDependencies: true, workspaceDiagnostics: false } : undefined,
    ...serveEditing(session),
    ...serveCommands(connection, serveInstances(session, refreshAll)),
  };
}

function serveCommands(connection: Connection, commands: Commands): ServerCapabilities {
  connection.onExecuteCommand(async ({ command, arguments: [uri, ...rest] = [] }) => {
    const run = Object.hasOwn(commands, command) ? commands[command] : undefined;
    if (!run) throw new ResponseError(ErrorCodes.InvalidParams, `Unitsmith has no command ${command}.`);
    if (typeof uri !== 'string') throw new ResponseError(ErrorCodes.InvalidParams, `${command} takes a document's URI first.`);
    return (await run(uri, ...rest)) ?? null;
  });
  return { executeCommandProvider: { commands: Object.keys(commands) } };
}
