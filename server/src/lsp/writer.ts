import { AbstractMessageWriter, type Message, type MessageWriter } from 'vscode-languageserver/node';

/** Sends each message at once and in one piece. The library's own writer takes two writes and a turn of the event loop. */
export class DirectWriter extends AbstractMessageWriter implements MessageWriter {
  constructor(private readonly stream: NodeJS.WritableStream) {
    super();
  }

  write(message: Message): Promise<void> {
    const body = JSON.stringify(message);
    this.stream.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
    return Promise.resolve();
  }

  end(): void {
    this.stream.end();
  }
}
