// A Vitest pool whose threads outlive a run. Starting a thread and loading jsdom and React takes
// seconds, and the tests that kill a mutant take milliseconds. The project's own modules are
// still evaluated afresh for each test file; packages and the DOM are shared (see setup.mjs).
import { ThreadsPoolWorker } from 'vitest/node';

/** One started thread for each test environment. */
const threads = new Map();

class WarmWorker {
  name = 'warm';
  listeners = new Set();

  constructor(options) {
    const { name } = options.environment;
    this.isWarm = threads.has(name);
    if (!this.isWarm) threads.set(name, new ThreadsPoolWorker(options));
    this.thread = threads.get(name);
    this.forget = () => threads.delete(name);
  }

  async start() {
    if (this.isWarm) return;
    await this.thread.start();
    this.thread.on('exit', this.forget);
  }

  async stop() {}

  send(message) {
    if (message.type === 'stop') return this.answer('stopped');
    if (message.type === 'start') {
      // A thread reads the config only as it starts, but each mutant has its own filter of tests.
      this.config = message.context.config;
      if (this.isWarm) return this.answer('started');
    }
    if (message.type === 'run') message.context = { ...message.context, config: this.config };
    this.thread.send(message);
  }

  /** Answers in the thread's place. */
  answer(type) {
    const response = { type, __vitest_worker_response__: true };
    setImmediate(() => this.listeners.forEach((listener) => listener(response)));
  }

  on(event, listener) {
    if (event === 'message') this.listeners.add(listener);
    this.thread.on(event, listener);
  }

  off(event, listener) {
    this.listeners.delete(listener);
    this.thread.off(event, listener);
  }

  deserialize = (data) => data;
}

/** A plugin, since Stryker overrides the `pool` option. */
export const warmPool = {
  name: 'warm-pool',
  configureVitest({ project }) {
    project.config.pool = 'warm';
    project.config.poolRunner = {
      name: 'warm',
      createPoolWorker: (options) => new WarmWorker(options),
    };
  },
};
