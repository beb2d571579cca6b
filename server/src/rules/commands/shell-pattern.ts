import { quote } from '../../names/wording';
import { replacing } from '../edits';
import { onLine } from '../places';
import type { Rule } from '../rule';
import { directCommands, forwardsToShell, hasOwnSyntax, isBare, programName, scriptOf } from './programs';
import { wrappingInShell } from './wrap';

/** These surely take every file name as it stands. */
const LITERAL_PROGRAMS =
  /^(?:rm|rmdir|ls|cp|mv|ln|cat|chown|chgrp|chmod|mkdir|touch|install|gzip|xz|tail|head|du|shred|truncate|setfacl|chcon|stat)$/;
const MATCHING_PROGRAMS =
  /^(?:systemctl|journalctl|udevadm|git|scp|unzip|zip|7z|rclone|restic|borg|apt(?:-get)?|dnf|yum|lftp|curl|wget|ffmpeg|multitail|modprobe)$/;
const PATTERN_OPTION =
  /^-+i?(?:name|path|wholename|regex|lname)$|^-.*(?:exclude|include|filter|match|pattern|glob|ignore|wildcard|classpath|cp$)/;
const GLOB = /^(?!-|[\w.@-]+:)(?:.*\/[^/]*[*?]|\*\.\w)|\/\{[^{}]*,[^{}]*\}/;

export const shellPattern: Rule = {
  id: 'shell-pattern',
  severity: 'warning',
  explanation:
    'Wildcards, {a,b} and ~ are expanded by a shell, and none is involved. A wildcard is only information where the program may match it itself.',
  checkLine(entry, report) {
    for (const command of directCommands(entry).filter((candidate) => !forwardsToShell(candidate))) {
      const name = programName(command);
      const script = scriptOf(command);
      const isOwn = hasOwnSyntax(command);
      command.args.forEach((word, index) => {
        if (word === script || word.text.length > 4096 || !/[~*?{]/.test(word.text) || !isBare(entry, word)) return;
        const tilde = /(?<=^|^-[\w-]+=)~(?=\/|$)/.exec(word.text)?.index;
        if (tilde !== undefined && (word.text !== '~' || !isOwn)) {
          const home = entry.file.context.scope === 'user' ? '%h' : '${HOME}';
          const span = word.spanOf(tilde, tilde + 1);
          report({
            ...onLine(entry, span),
            message: `No shell is involved here, so ~ is not the home folder. Write ${home}${home === '%h' ? '' : ', which User= sets'}.`,
            fixes: [replacing(entry, span, home)],
          });
        }
        const isMatched = MATCHING_PROGRAMS.test(name) || isOwn || PATTERN_OPTION.test(command.args[index - 1]?.text ?? '');
        const isLiteral = LITERAL_PROGRAMS.test(name) || command.args[index - 1]?.text === '-jar';
        if (isMatched || !(GLOB.test(word.text) || (isLiteral && word.text.includes('*')))) return;
        const message = `No shell is involved here, so the program gets ${quote(word.text)} as it stands. To expand it, run the command in a shell.`;
        report({
          ...onLine(entry, word.span),
          severity: isLiteral ? undefined : 'information',
          message,
          fixes: wrappingInShell(entry, command),
        });
      });
    }
  },
};
