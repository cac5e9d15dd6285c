/** What the screens tell a test, and what a test tells them. */
export const record = {
  events: [] as string[],
  /** By screen name. */
  renders: {} as Record<string, number>,
  /** The screens whose effects are running. */
  running: new Set<string>(),
  /** Each screen's way to change its own state. */
  bump: {} as Record<string, () => void>,
  /** What the leave guard answers. */
  guard: (): boolean | Promise<boolean> => false,
  /** What the measured screen has been told of its size. */
  sizes: [] as string[],
  /** Lets the lazy screen, or the loaded one's data, arrive. */
  load() {},
};
