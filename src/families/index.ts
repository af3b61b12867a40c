/** The folders of the families, in the order in which the app and the command line offer them. */
const FAMILY_FOLDERS = ["paths", "traversal", "trees", "flow", "matching", "contraction"];

/**
 * One file's export from each family, out of a glob of that file. The page and the library each gather their own file,
 * so that neither loads what only the other needs.
 */
export const fromEachFamily = <Part>(files: Readonly<Record<string, Part>>): Part[] =>
  FAMILY_FOLDERS.flatMap((folder) => Object.entries(files).find(([path]) => path.split("/")[1] === folder)?.[1] ?? []);
