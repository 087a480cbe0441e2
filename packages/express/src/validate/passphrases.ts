import type { Request, RequestHandler } from 'express';
import { bodyCheck, isBlank } from './body-check.js';
import { statusOf, type Message, type PassphraseOptions, type Settings } from './options.js';

/** validate-auth's mark on a request that has been through a passphrase middleware. */
export type MarkedRequest = Request & { _passphraseAllowed?: boolean };

/**
 * The words that a passphrase stands for. Stored hashes were made from these, so no step may ever
 * change: not even the one by which a tab or a hyphen joins its neighbours.
 */
function wordsOf(text: string): string[] {
  const kept = text.toLowerCase().replace(/[^a-z0-9 ]/g, '');
  return [...new Set(kept.match(/[^ ]{2,}/g))];
}

function withMinWords(message: Message, minWords: number): Message {
  const fill = <T>(value: T): T | string =>
    typeof value === 'string' ? value.replace('${minWords}', String(minWords)) : value;
  if (typeof message === 'string') return fill(message);
  return Object.fromEntries(Object.entries(message).map(([key, value]) => [key, fill(value)]));
}

/** An existing passphrase is not counted: it may have been set under a lower `minWords`. */
export function allowPassphrases(
  kind: 'new' | 'existing',
  { passwordKey, passphraseKey, minWords }: Settings,
  options: PassphraseOptions,
): RequestHandler {
  const either = `req.body.${passwordKey} or req.body.${passphraseKey}`;
  const haveNeither = options.haveNeitherMessage || `Need ${either}`;
  const haveBoth = options.haveBothMessage || `Need only one of ${either}`;
  const tooShort = options.shortPassphraseMessage
    ? withMinWords(options.shortPassphraseMessage, minWords)
    : `Normalized passphrase needs ${minWords} unique words > 1 character`;

  const check = bodyCheck(statusOf(options), haveNeither, (body) => {
    const given = [body[passwordKey], body[passphraseKey]].filter((value) => !isBlank(value));
    if (given.length === 0) return options.allowNeither ? undefined : haveNeither;
    if (given.length === 2) return haveBoth;
    const [text] = given;
    if (typeof text !== 'string') return haveNeither;
    if (isBlank(body[passphraseKey])) return undefined;

    const words = wordsOf(text);
    if (kind === 'new' && words.length < minWords) return tooShort;
    if (words.length === 0) return haveNeither;
    body[passwordKey] = words.join(' ');
    return undefined;
  });
  return (req: MarkedRequest, res, next) => {
    req._passphraseAllowed = true;
    check(req, res, next);
  };
}
