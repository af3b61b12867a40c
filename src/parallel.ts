/** The entry `edgewise/parallel`: all-pairs searches on a pool of threads. */
export * from "./families/paths/parallel.ts";
