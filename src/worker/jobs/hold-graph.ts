/** Does nothing, but the graph that comes with it stays in the worker for the next job. */
export default function holdGraph(_input: undefined, _scope: unknown): void {}
