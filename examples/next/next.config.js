// The repository has a lockfile of its own above this one, which Next.js would take for the root.
export default { turbopack: { root: import.meta.dirname } };
