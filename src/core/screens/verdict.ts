// What `beforeNavigate` and `beforeEnter` may answer, and what each answer means.

type Later<T> = T | PromiseLike<T>;

/**
 * A guard allows either with `true` or by returning nothing, and may not mix the two. Otherwise
 * `user?.isAdmin`, which is `undefined` for a guest, would compile and let the guest in.
 */
export type Guard<Args extends unknown[], Redirect> =
  | ((...args: Args) => Later<boolean | null | 0 | '' | Redirect>)
  | ((...args: Args) => Later<void | false | null | Redirect>);

export function isRedirect(answer: unknown): answer is { name: unknown } {
  return typeof answer === 'object' && !!answer;
}

/** Whether an answer lets the navigation go on to where it was heading. */
export function allows(answer: unknown): boolean {
  return answer === undefined || (!!answer && !isRedirect(answer));
}
