import { useMutation } from '@tanstack/react-query';
import { ApiError, queries } from '../../api/client';
import { askForLogin } from '../account/session';

export const isExpiry = (error: unknown): boolean => error instanceof ApiError && error.status === 401;

/** A change on the server. It refreshes what is on screen, also after a clash, and asks again for an expired login. */
export function useWrite<Result, Input = void>(write: (input: Input) => Promise<Result>, { isLogin = false } = {}) {
  return useMutation({
    mutationFn: (input: Input) =>
      write(input).catch((error: unknown) => {
        // A wrong password has the status of an expired login.
        throw isLogin && isExpiry(error) ? new Error((error as ApiError).message) : error;
      }),
    onSuccess: () => queries.invalidateQueries(),
    onError: (error) => {
      if (isExpiry(error)) askForLogin(true);
      else if (error instanceof ApiError && error.status === 409) void queries.invalidateQueries();
    },
  });
}
