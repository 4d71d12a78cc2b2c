/** What the commands print. All of it goes to standard error, except the report that `check` is asked for. */
import colors from 'picocolors';
import { displayPath } from '../project/paths.js';
import type { Report } from '../project/reports.js';

const FRAMED_WARNINGS = 20;
const REDRAW_TIME = 50;

function paint(stream: NodeJS.WriteStream): ReturnType<typeof colors.createColors> {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const isForced = FORCE_COLOR !== undefined && FORCE_COLOR !== '0';
  return colors.createColors(!NO_COLOR && (isForced || (stream.isTTY === true && TERM !== 'dumb')));
}

/** Control characters from a file or its name must not reach the terminal. */
function printable(text: string): string {
  return text.replace(/[\x00-\x08\x0b-\x1f\x7f-\x9f]/g, '\ufffd');
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function tally(reports: readonly Report[]): string {
  const errors = reports.filter(({ severity }) => severity === 'error').length;
  return `${counted(errors, 'error')}, ${counted(reports.length - errors, 'warning')}`;
}

export function printReports(reports: readonly Report[], stream: NodeJS.WriteStream = process.stderr): void {
  const { bold, dim, red, yellow } = paint(stream);
  let warnings = 0;
  for (const report of reports) {
    const { file, line, column, severity, message, code, hint } = report;
    const label = severity === 'error' ? red('error') : yellow('warning');
    const heading = `${bold(printable(`${file}:${line}:${column}`))}: ${label}: ${printable(message)} ${dim(`[${code}]`)}`;
    const details =
      severity === 'error' || ++warnings <= FRAMED_WARNINGS ? [report.frame, hint && `hint: ${printable(hint)}`] : [];
    stream.write(`${[heading, ...details].filter(Boolean).join('\n')}\n${details.length > 0 ? '\n' : ''}`);
  }
}

export function printFailure(message: string): void {
  process.stderr.write(`${paint(process.stderr).red('error')}: ${printable(message)}\n`);
}

/** One line that is redrawn as files are read, on a terminal only. */
export class Progress {
  #drawnAt = 0;

  readonly update = (count: number, path: string): void => {
    const { isTTY, columns } = process.stderr;
    if (!isTTY || Date.now() - this.#drawnAt < REDRAW_TIME) return;
    this.#drawnAt = Date.now();
    process.stderr.write(`\r${printable(`[${count}] ${displayPath(path)}`).slice(0, (columns || 80) - 1)}\x1b[K`);
  };

  clear(): void {
    if (this.#drawnAt !== 0) process.stderr.write('\r\x1b[K');
    this.#drawnAt = 0;
  }
}
