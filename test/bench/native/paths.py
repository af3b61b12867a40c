"""Usage: paths.py networkx|scipy single|pair|negative|rows BUDGET. Reads "nodes arcs sources", then "u v weight" lines."""
import sys

from timing import report

library, work = sys.argv[1:3]
size, _, sources = map(int, sys.stdin.readline().split())
arcs = [(int(u), int(v), float(w) if "." in w else int(w)) for u, v, w in map(str.split, sys.stdin)]


def networkx_runs():
    import networkx as nx

    graph = nx.DiGraph()
    graph.add_nodes_from(range(size))
    graph.add_weighted_edges_from(arcs)
    total = lambda source: sum(nx.single_source_dijkstra_path_length(graph, source).values())
    return {
        "single": lambda: total(0),
        "pair": lambda: nx.dijkstra_path_length(graph, 0, size - 1),
        "negative": lambda: sum(nx.single_source_bellman_ford_path_length(graph, 0).values()),
        "rows": lambda: sum(map(total, range(sources))),
    }


def scipy_runs():
    from scipy.sparse import csgraph, csr_matrix

    tails, heads, weights = zip(*arcs)
    graph = csr_matrix((weights, (tails, heads)), shape=(size, size), dtype=float)
    return {
        "single": lambda: csgraph.dijkstra(graph, indices=0).sum(),
        "negative": lambda: csgraph.bellman_ford(graph, indices=0).sum(),
        "rows": lambda: csgraph.dijkstra(graph, indices=range(sources)).sum(),
    }


report((networkx_runs if library == "networkx" else scipy_runs)()[work])
