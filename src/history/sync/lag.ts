/** The time from a move of the stack until the browser has followed it, and what waits for its end. */
export function createLag() {
  const waiting: (() => void)[] = [];
  const lag = {
    isBehind: false,
    onArrival(callback: () => void) {
      if (lag.isBehind) waiting.push(callback);
      else callback();
    },
    arrive() {
      lag.isBehind = false;
      waiting.splice(0).forEach((callback) => callback());
    },
  };
  return lag;
}
