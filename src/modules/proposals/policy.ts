/** The token under which the server's `Policy` is injected. */
export const POLICY = Symbol('policy');
