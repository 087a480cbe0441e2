// Checks what a page or a server hands to the element. No error repeats the value it was given.
import type { Requirements } from '@passfield/core/policy';
import type { PasswordFieldTexts, ServerViolation } from './types.js';

/** The shape of a `PassfieldError`, whose class is not part of the browser-safe entry. */
export function invalidOption(message: string, options?: ErrorOptions): Error {
  const error = new Error(`<password-field>: ${message}`, options);
  return Object.assign(error, { name: 'PassfieldError', code: 'INVALID_OPTION' });
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function isTextList(value: unknown): boolean {
  return Array.isArray(value) && value.every((each) => typeof each === 'string');
}

/** A framework sets the property even for what was written as an attribute, so text is JSON. */
export function fromJson(attribute: string, value: unknown): unknown {
  if (typeof value !== 'string') return value;
  try {
    return value ? JSON.parse(value) : null;
  } catch {
    throw invalidOption(`the ${attribute} attribute must be JSON.`);
  }
}

export function readRequirements(value: unknown): Requirements | null {
  if (value == null) return null;
  const isWhole =
    isObject(value) &&
    typeof value.minLength === 'number' &&
    (value.specialChars === null || typeof value.specialChars === 'string') &&
    Array.isArray(value.order) &&
    isTextList(value.notSimilarTo ?? []) &&
    isObject(value.messages);
  if (isWhole) return value as unknown as Requirements;
  throw invalidOption("requirements must be a field's whole requirements object.");
}

export function readViolations(value: unknown): readonly ServerViolation[] {
  if (value == null) return [];
  const isViolation = (entry: unknown): entry is ServerViolation =>
    isObject(entry)
      ? typeof entry.message === 'string' && isTextList(entry.hints ?? [])
      : typeof entry === 'string';
  if (Array.isArray(value) && value.every(isViolation)) return [...value];
  throw invalidOption('violations must be an array of messages, or of objects with a message.');
}

export function readTexts(value: unknown): PasswordFieldTexts {
  if (value == null) return {};
  if (isObject(value) && Object.values(value).every((text) => typeof text === 'string')) {
    return { ...value } as PasswordFieldTexts;
  }
  throw invalidOption('texts must be an object of strings.');
}
