/** A mistake in what the user supplied. The message is complete: it is shown as it is, without a stack trace. */
export class InputError extends Error {
  override readonly name = 'InputError';
}
