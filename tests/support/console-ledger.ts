/** Sets what a test wrote to the console against what it said it would write. */
export class ConsoleLedger {
  private readonly messages: string[] = [];
  private readonly expected: RegExp[] = [];
  private readonly allowed: RegExp[] = [];

  record(message: string) {
    this.messages.push(message);
  }

  expect(pattern: RegExp) {
    this.expected.push(pattern);
  }

  allow(pattern: RegExp) {
    this.allowed.push(pattern);
  }

  /** Throws if a message was not declared, or an expected one never came. */
  verify() {
    const declared = [...this.expected, ...this.allowed];
    const problems = [
      ...this.messages
        .filter((message) => !declared.some((pattern) => matches(message, pattern)))
        .map((message) => `Unexpected console output: ${message}`),
      ...this.expected
        .filter((pattern) => !this.messages.some((message) => matches(message, pattern)))
        .map((pattern) => `Nothing in the console matched ${pattern}`),
    ];
    if (problems.length > 0) throw new Error(problems.join('\n\n'));
  }
}

// Unlike RegExp.test, search keeps no state between calls with a global pattern.
const matches = (message: string, pattern: RegExp) => message.search(pattern) !== -1;
