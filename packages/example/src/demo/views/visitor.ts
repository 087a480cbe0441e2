// The pages for somebody who is not signed in.
import type { Response } from 'express';
import type { Problem, Profile } from '../forms.js';
import {
  currentPasswordInput,
  emailInput,
  form,
  hiddenProfile,
  nameInput,
  newPasswordField,
} from './controls.js';
import { html } from './html.js';
import { show } from './layout.js';

export function showSignIn(res: Response, email = '', problem?: Problem): void {
  const fields = html`${emailInput(email)} ${currentPasswordInput('password', 'Password')}
    <button class="primary">Sign in</button>`;
  show(res, {
    title: 'Sign in',
    lead: 'The administrator’s password is in the terminal.',
    problem,
    content: form(res, '/sign-in', fields),
    footer: html`<a href="/forgot-password">Forgot your password?</a>`,
  });
}

export function showSignUp(res: Response, profile?: Profile, problem?: Problem): void {
  const fields = html`${nameInput(profile?.name ?? null)} ${emailInput(profile?.email ?? '')}
    ${newPasswordField({ problem })} <button class="primary">Create account</button>`;
  show(res, {
    title: 'Create an account',
    problem,
    content: form(res, '/sign-up', fields),
    footer: html`Have one already? <a href="/sign-in">Sign in instead</a>`,
  });
}

export function showForgotPassword(res: Response, email = '', problem?: Problem): void {
  const fields = html`${emailInput(email)} <button class="primary">Send reset link</button>`;
  show(res, {
    title: 'Reset your password',
    lead: 'This demo sends no mail. It prints the link in the terminal.',
    problem,
    content: form(res, '/forgot-password', fields),
    footer: html`<a href="/sign-in">Back to signing in</a>`,
  });
}

export function showResetPassword(
  res: Response,
  token: string,
  profile: Profile,
  problem?: Problem,
): void {
  const fields = html`<input type="hidden" name="token" value="${token}" />
    ${hiddenProfile(profile)} ${newPasswordField({ label: 'New password', problem })}
    <button class="primary">Reset password</button>`;
  show(res, {
    title: 'Choose a new password',
    lead: `This signs ${profile.email} out everywhere.`,
    problem,
    content: form(res, '/reset-password', fields),
  });
}
