import type { Scope } from '../../names/specifiers';
import { MANAGER_NAME, MANAGER_PATH } from '../../schema/bus';
import type { Bus, Call, Signal } from './bus';

export const ANSWER_MS = 3000;
const FIRST_RETRY_MS = 250;
const LAST_RETRY_MS = 15_000;
const DAEMON = {
  destination: 'org.freedesktop.DBus',
  path: '/org/freedesktop/DBus',
  interface: 'org.freedesktop.DBus',
  timeout: ANSWER_MS,
};
const MATCHES = [`type='signal',sender='${MANAGER_NAME}'`, `type='signal',member='NameOwnerChanged',arg0='${MANAGER_NAME}'`];

export const MANAGER = {
  destination: MANAGER_NAME,
  path: MANAGER_PATH,
  interface: `${MANAGER_NAME}.Manager`,
  timeout: ANSWER_MS,
};

/** Only local sockets: other kinds of address reach over the network or start a program. */
function addressOf(scope: Scope): string | undefined {
  const { DBUS_SYSTEM_BUS_ADDRESS: system, DBUS_SESSION_BUS_ADDRESS: session, XDG_RUNTIME_DIR: runtime } = process.env;
  const given =
    scope === 'system'
      ? (system ?? 'unix:path=/run/dbus/system_bus_socket')
      : (session ?? (runtime && `unix:path=${runtime}/bus`));
  return given?.split(';').find((address) => address.startsWith('unix:'));
}

export interface LinkListener {
  signal(signal: Signal): void;
  /** The manager became reachable, or ceased to be. */
  changed(isUp: boolean): void;
}

/** A subscription to one manager, which comes back by itself and never complains. */
export class Link {
  private bus: Bus | undefined;
  private attempt: Promise<boolean> | undefined;
  private retry: NodeJS.Timeout | undefined;
  private delay = FIRST_RETRY_MS;
  private isUp = false;
  private isStopped = false;

  constructor(
    private readonly scope: Scope,
    private readonly listener: LinkListener,
  ) {}

  /** Whether the manager can be reached. With `now`, it does not wait for the next retry to find out. */
  ready(now = false): Promise<boolean> {
    if (this.retry && !now) return Promise.resolve(false);
    return (this.attempt ??= this.open());
  }

  call(call: Call): Promise<unknown[]> {
    return this.bus ? this.bus.call(call) : Promise.reject(new Error('the connection to the bus was lost'));
  }

  /** Starts afresh, as after a call that got no answer. */
  drop(): void {
    const { bus, isUp } = this;
    [this.bus, this.attempt, this.isUp] = [undefined, undefined, false];
    bus?.close();
    clearTimeout(this.retry);
    if (this.isStopped) return;
    this.retry = setTimeout(() => void this.ready(true), this.delay).unref();
    this.delay = Math.min(2 * this.delay, LAST_RETRY_MS);
    if (isUp) this.listener.changed(false);
  }

  stop(): void {
    this.isStopped = true;
    this.drop();
  }

  private async open(): Promise<boolean> {
    clearTimeout(this.retry);
    this.retry = undefined;
    const address = addressOf(this.scope);
    const library = address && (await import('./bus'));
    if (!address || !library || this.isStopped) return false;
    const bus: Bus = library.connect(
      address,
      (signal) => this.hear(signal),
      () => this.bus === bus && this.drop(),
    );
    this.bus = bus;
    try {
      for (const rule of MATCHES) await bus.call({ ...DAEMON, member: 'AddMatch', signature: 's', body: [rule] });
      // Asking an absent manager would have the bus try to start one.
      await bus.call({ ...DAEMON, member: 'GetNameOwner', signature: 's', body: [MANAGER_NAME] });
      await bus.call({ ...MANAGER, member: 'Subscribe' });
    } catch {
      bus.close();
      return false;
    }
    [this.isUp, this.delay] = [true, FIRST_RETRY_MS];
    this.listener.changed(true);
    return true;
  }

  private hear(signal: Signal): void {
    if (signal.member === 'NameOwnerChanged') this.drop();
    else this.listener.signal(signal);
  }
}
