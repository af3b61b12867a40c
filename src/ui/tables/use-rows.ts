import { useEffect, useMemo, useState } from "react";
import { toFailure } from "../../graph/errors.ts";
import type { Graph } from "../../graph/graph.ts";
import { queryRows, rowCount, type TableKind, type TableQuery } from "../../graph/table.ts";
import { MOST_ROWS_AT_ONCE } from "../../store/commands/attributes.ts";
import { Cancelled, WorkerClient } from "../../worker/client.ts";
import { spawnWorker } from "../../worker/spawn.ts";

export interface Rows {
  /** The nodes or edges that are shown, in order. */
  readonly rows: Int32Array;
  /** Why the filter could not be used. The rows are then unfiltered. */
  readonly problem?: string;
  readonly pending?: boolean;
}

const NO_ROWS = new Int32Array(0);
/** A large table waits for the typing to pause before it is searched. */
const SETTLE_MS = 150;

function rowsNow(graph: Graph, kind: TableKind, query: TableQuery): Rows {
  try {
    return { rows: queryRows(graph, kind, query) };
  } catch (error) {
    return { rows: queryRows(graph, kind, { ...query, filter: "" }), problem: toFailure(error).message };
  }
}

/** Filters and sorts: at once for a small table, and in a worker for a large one. */
export function useRows(graph: Graph, kind: TableKind, query: TableQuery): Rows {
  const quick = rowCount(graph, kind) <= MOST_ROWS_AT_ONCE || (query.filter === "" && !query.sort);
  const immediate = useMemo(() => (quick ? rowsNow(graph, kind, query) : undefined), [quick, graph, kind, query]);
  const [client] = useState(() => new WorkerClient(spawnWorker));
  const [latest, setLatest] = useState<Rows & { graph: Graph; query: TableQuery }>();
  useEffect(() => () => client.close(), [client]);

  useEffect(() => {
    if (immediate) return setLatest({ ...immediate, graph, query });
    const timer = setTimeout(async () => {
      try {
        setLatest({ rows: await client.run("rows", { kind, query }, { graph }), graph, query });
      } catch (error) {
        if (error instanceof Cancelled) return;
        setLatest({ rows: queryRows(graph, kind, { filter: "" }), problem: toFailure(error).message, graph, query });
      }
    }, SETTLE_MS);
    return () => clearTimeout(timer);
  }, [client, immediate, graph, kind, query]);

  if (immediate) return immediate;
  if (latest?.graph === graph && latest.query === query) return latest;
  const stillFits = latest && rowCount(latest.graph, kind) === rowCount(graph, kind);
  return { rows: stillFits ? latest.rows : NO_ROWS, pending: true };
}
