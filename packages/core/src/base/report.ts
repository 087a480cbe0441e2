/** Emits a process warning, once for each distinct message. */
const warned = new Set<string>();
export function warnOnce(code: `PASSFIELD_${string}`, message: string): void {
  if (warned.has(message)) return;
  warned.add(message);
  process.emitWarning(message, { code });
}

export type ErrorListener = (error: Error) => unknown;

/** Tells the application's listener of a fault that we survive, whatever the listener then does. */
export function report(listener: ErrorListener | undefined, error: unknown): void {
  const reported = error instanceof Error ? error : new Error('Unknown failure', { cause: error });
  if (!listener) {
    const code = (error as { code?: unknown } | null)?.code ?? reported.name;
    warnOnce('PASSFIELD_UNHANDLED', `passfield carried on after ${code}. Pass onError to see why.`);
    return;
  }
  void (async () => listener(reported))().catch(() =>
    warnOnce('PASSFIELD_UNHANDLED', 'An onError listener threw.'),
  );
}
