import { messageOf } from '../../input/input-error';
import { OptionError } from '../../input/option-error';

/** `--root-zone` for `rootZone`. */
export function flagOf(option: string): string {
  return `--${option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

/** What to show of anything thrown, with options named as flags. */
export function messageWithFlags(error: unknown): string {
  return error instanceof OptionError ? error.wording(flagOf) : messageOf(error);
}
