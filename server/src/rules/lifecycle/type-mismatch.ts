import { commandsOf, serviceType } from '../../units/service';
import type { Command } from '../../values/reading';
import { programName } from '../commands/programs';
import { onLine } from '../places';
import type { Rule } from '../rule';

const BACKGROUND = /^--?(?:daemon|daemonize|daemonise|fork|detach|background)(?:=(?:yes|true|1))?$/;
const FOREGROUND = /^--?(?:foreground|no-?daemon(?:ize)?|no-?fork|no-?detach|DFOREGROUND)$|^daemon off;$/;
/** For these, the short option means the same. And for rsync and its like, --daemon only selects the server. */
const DETACHING = /^(?:docker|podman|docker-compose|screen|tmux)$/;

function detaches(command: Command): Command['program'] | undefined {
  const short = DETACHING.test(programName(command)) ? /^-(?:d|dm|dmS|dit|itd)$/ : undefined;
  return command.args.some(({ text }) => FOREGROUND.test(text))
    ? undefined
    : command.args.find(({ text }) => BACKGROUND.test(text) || short?.test(text));
}

export const typeMismatch: Rule = {
  id: 'type-mismatch',
  severity: 'information',
  explanation: 'If the program goes to the background under Type=simple, systemd takes the service for finished and kills the rest. If it stays in the foreground under Type=forking, the start times out.',
  checkUnit({ unit }, report) {
    const type = serviceType(unit);
    const entry = unit.last('ExecStart');
    const [command] = entry ? commandsOf(entry) : [];
    if (!entry || !command) return;
    const leaves = (type === 'simple' || type === 'exec') && unit.lacks('RemainAfterExit', 'ExitType', 'PIDFile') && detaches(command);
    const stays = type === 'forking' && command.args.find(({ text }) => FOREGROUND.test(text));
    if (leaves) report({ ...onLine(entry, leaves.span), message: 'If this sends the program to the background, systemd takes the service for finished. Drop the option, or use Type=forking.' });
    if (stays) report({ ...onLine(entry, stays.span), message: 'Type=forking waits for the program to go to the background, so with this option the start times out. Use Type=exec.' });
  },
};
