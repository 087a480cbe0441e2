import type { AnyItem } from '@passfield/core';
import type { FrontEndOptions } from '@passfield/core/internal';
import type { Request, Response } from 'express';

export interface AuthRouterOptions<TItem extends AnyItem = AnyItem> extends FrontEndOptions<
  Request,
  TItem
> {
  /**
   * Starts a login, after a sign-up, a sign-in or a change of password. It is awaited, and may
   * answer the request itself. What it returns is ignored.
   */
  onSignIn?(req: Request, res: Response, item: TItem): unknown;
}
