import { COMMANDS, OPTIONS, type CommandName, type Option } from './commands';

const TERMS = `FILE is a design, a crontab, a Kubernetes manifest, a systemd timer, a GitHub workflow, a calendar,
a Modelica model or SCALE bytes, or - for standard input.
T is date-time text in the design's zone (2026-03-29T08:00), or simulation seconds (-60).

Exit status: 0; 1 if there is an error finding (with --strict, a warning too) or, for diff, a change;
2 for invalid input.
`;

export function helpFor(name: CommandName | undefined): string {
  if (name === undefined) {
    const commands = Object.values(COMMANDS).map(
      ({ usage, about }) => `  schedule-designer ${usage}\n      ${about}\n`,
    );
    return `Design schedules visually and see what they do on every clock change.

Usage:
${commands.join('')}  schedule-designer COMMAND --help
      List a command's options.
  schedule-designer --version

${TERMS}`;
  }
  const { usage, about, options } = COMMANDS[name];
  const lines = options.map((key) => {
    const option: Option = OPTIONS[key];
    return `  ${`--${key} ${option.value ?? ''}`.padEnd(20)}${option.about}\n`;
  });
  return `Usage: schedule-designer ${usage}\n\n${about}\n\nOptions:\n${lines.join('')}${name === 'serve' ? '' : `\n${TERMS}`}`;
}
